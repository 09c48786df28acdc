-- XPath 2.0's meaning for expressions in 1.0's syntax. Nodes are untyped: they take the type of what they meet.
local buffer = require("string.buffer")
local Characters = require("edgec.xml.characters")
local Limits = require("edgec.xml.limits")
local Numbers = require("edgec.xpath.numbers")
local Tree = require("edgec.xml.tree")
local Values = require("edgec.xpath.values")

local Version2 = {}

local SPECIAL_DOUBLES = { INF = math.huge, ["+INF"] = math.huge, ["-INF"] = -math.huge, NaN = 0 / 0 }
local BOOLEANS = { ["true"] = true, ["1"] = true, ["false"] = false, ["0"] = false }

function Version2.single(value)
  if type(value) == "table" and #value > 1 then error("several nodes stand where XSLT 2.0 allows one", 0) end
  return value
end

function Version2.textual(value)
  if type(value) == "number" or type(value) == "boolean" then error("a " .. type(value) .. " is used as text", 0) end
  return value
end

-- Neighbouring text nodes are one item.
function Version2.joined(doc, value, separator)
  if type(value) ~= "table" or #value < 2 then return Values.to_string(doc, value) end
  local text, tags = buffer.new(), doc.tag
  for index = 1, #value do
    local node, part = value[index], Tree.text(doc, value[index])
    Limits.spend_bytes(doc, #part + #separator)
    local continues = index == 1 or (tags[node].kind == "text" and tags[value[index - 1]].kind == "text")
    text:put(continues and "" or separator, part)
    if #text > doc.longest_string then break end
  end
  Limits.spend_bytes(doc, #text)
  return text:tostring()
end

local function parsed_double(doc, text)
  Limits.spend(doc, 20 + #text)
  local word = Characters.trimmed(text)
  return SPECIAL_DOUBLES[word] or not word:find("[^%d.eE+-]") and tonumber(word)
end

local function cast(doc, text, kind)
  if kind == "string" then return text end
  local value = BOOLEANS[Characters.trimmed(text)]
  if kind == "number" then value = parsed_double(doc, text) or nil end
  if value == nil then error("'" .. text:sub(1, 100) .. "' is not a " .. kind, 0) end
  return value
end

function Version2.double(doc, value)
  if type(value) == "number" or type(value) == "boolean" then return Values.to_number(doc, value) end
  return parsed_double(doc, Values.to_string(doc, value)) or 0 / 0
end

function Version2.cast_double(doc, nodes)
  return nodes[1] and cast(doc, Tree.text(doc, nodes[1]), "number") or 0 / 0
end

function Version2.cast_sum(doc, nodes)
  if nodes.cast_sum then return nodes.cast_sum end
  local sum = 0
  for index = 1, #nodes do
    sum = sum + cast(doc, Tree.text(doc, nodes[index]), "number")
  end
  nodes.cast_sum = sum
  return sum
end

function Version2.double_text(number)
  local size, sign = math.abs(number), (number < 0 or 1 / number < 0) and "-" or ""
  if size == 0 or size == math.huge then return sign .. (size == 0 and "0" or "INF") end
  if number ~= number or (size >= 1e-6 and size < 1e6) then return Numbers.format(number) end
  local digits, whole = Numbers.digits(size)
  return sign .. digits:sub(1, 1) .. "." .. (#digits > 1 and digits:sub(2) or "0") .. "E" .. whole - 1
end

local function holds(a, operator, b)
  if type(a) ~= type(b) then error("a " .. type(a) .. " is compared with a " .. type(b), 0) end
  if type(a) == "boolean" then a, b = a and 1 or 0, b and 1 or 0 end
  return Values.HOLDS[operator](a, b)
end

function Version2.general_comparison(doc, a, operator, b)
  if type(a) ~= "table" then
    if type(b) ~= "table" then return holds(a, operator, b) end
    a, operator, b = b, Values.MIRRORED[operator], a
  end
  if type(b) == "table" and (operator == "=" or operator == "!=") then return Values.compare(doc, a, operator, b) end
  for index = 1, #a do
    local text = Tree.text(doc, a[index])
    Limits.spend_bytes(doc, #text)
    if Version2.general_comparison(doc, cast(doc, text, type(b) == "table" and "string" or type(b)), operator, b) then
      return true
    end
  end
  return false
end

return Version2
