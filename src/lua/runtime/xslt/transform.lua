-- Runs a compiled stylesheet: parses, transforms and prints. The parsed document also carries the run's state.
local Limits = require("edgec.xml.limits")
local Output = require("edgec.xslt.output")
local Parser = require("edgec.xml.parser")
local Result = require("edgec.xslt.result")
local Templates = require("edgec.xslt.templates")

local Transform = {}

local RUNAWAY_KIB = 16 * 1024
local NO_PARAMETERS = {}
Transform.NO_PARAMETERS = NO_PARAMETERS

-- A global variable is worked out when it is first read.
local function globals_of(doc, out, definitions, given)
  local started = {}
  local function evaluate(globals, name)
    if started[name] then error("a global variable is defined by way of itself", 0) end
    started[name] = true
    definitions[name](doc, out, 1, 1, 1, given)
    return globals[name]
  end
  return setmetatable({}, { __index = evaluate })
end

local function run(sheet, bytes, charset, parameters, as_utf8)
  local doc, problem = Parser.parse(bytes, charset)
  if not doc then error(problem, 0) end
  local given = #bytes
  for _, value in pairs(parameters) do
    given = given + #value
  end
  doc.longest_string = Limits.longest_string_for(given)
  if sheet.strip then sheet.strip(doc) end
  doc.sheet, doc.templates, doc.modes, doc.reads_size = sheet, sheet.templates, sheet.modes, sheet.reads_size
  local out = Result.new(doc.size)
  doc.globals = globals_of(doc, out, sheet.globals, parameters)
  Templates.apply(doc, out, { 1 }, sheet.modes[""], NO_PARAMETERS)
  Result.pay(doc, out, 0)
  Result.close(out)
  return Output.print(doc, out, sheet.output, as_utf8)
end

-- Gives a function of (bytes, charset, parameters, as_utf8), which returns the output and its encoding, or nil and
-- the reason. The stylesheet's tables are built on first use, when all the functions in them are defined.
function Transform.compiled(build)
  local sheet
  return function(bytes, charset, parameters, as_utf8)
    sheet = sheet or build()
    local kib_before = collectgarbage("count")
    local succeeded, result = pcall(run, sheet, bytes, charset, parameters or NO_PARAMETERS, as_utf8)
    if succeeded then return result, not as_utf8 and sheet.output.encoding or "UTF-8" end
    -- The collector paces itself by the heap's size, so what a runaway left would stay for long, and let more pile up.
    if collectgarbage("count") > kib_before + RUNAWAY_KIB then collectgarbage() end
    return nil, result:find("stack overflow$") and "templates call one another too deeply" or result
  end
end

return Transform
