-- The pieces of syntax that a document and its DTD share. Each takes the parser, a text and a position,
-- and returns what it read and the position after it.
local buffer = require("string.buffer")
local Characters = require("edgec.xml.characters")
local Limits = require("edgec.xml.limits")

local byte, find, sub = string.byte, string.find, string.sub

local Markup = {}

local PREDEFINED = { lt = "<", gt = ">", amp = "&", quot = '"', apos = "'" }

-- Positions count from parser.offset. Inside an entity's text, the line is not known.
function Markup.fail(parser, at, problem)
  if parser.entity_depth > 0 then error(problem .. " in an entity", 0) end
  local line, found = 1, find(parser.source, "\n", 1, true)
  while found and found < parser.offset + at do
    line, found = line + 1, find(parser.source, "\n", found + 1, true)
  end
  error(problem .. " on line " .. line, 0)
end
local fail = Markup.fail

function Markup.comment(parser, text, at)
  local stop = find(text, "--", at + 4, true)
  if not stop or byte(text, stop + 2) ~= 62 then fail(parser, at, "a comment holds -- or does not end") end
  return sub(text, at + 4, stop - 1), stop + 3
end

function Markup.instruction(parser, text, at)
  local after = Characters.skip_name(text, at + 2)
  local target, start = sub(text, at + 2, after - 1), Characters.skip_space(text, after)
  local stop = find(text, "?>", start, true)
  if not stop or (start == after and stop > start) or not Characters.is_local_name(target) then
    fail(parser, at, "a processing instruction is malformed")
  end
  if target:lower() == "xml" then fail(parser, at, "an XML declaration is not at the start") end
  return target, sub(text, start, stop - 1), stop + 2
end

function Markup.character_reference(parser, text, at)
  local stop = Characters.skip_name(text, at + 2)
  local digits = sub(text, at + 2, stop - 1)
  local code = find(digits, "^%d+$") and tonumber(digits) or find(digits, "^x%x+$") and tonumber("0" .. digits)
  if not code or byte(text, stop) ~= 59 or not Characters.is_allowed(code) then
    fail(parser, at, "a character reference is malformed or names a character that XML forbids")
  end
  return Characters.encode(code), stop + 1
end

function Markup.entity_name(parser, text, at)
  local stop = Characters.skip_name(text, at + 1)
  if stop == at + 1 or byte(text, stop) ~= 59 then fail(parser, at, "a reference is malformed") end
  return sub(text, at + 1, stop - 1), stop + 1
end

-- Pays for text that the DTD adds to the document.
function Markup.expand(parser, bytes)
  parser.expansion = parser.expansion - bytes - 4
  if parser.expansion < 0 then error("entity expansion is past the limit", 0) end
end

-- Calls read(parser, replacement, argument) on an entity's text.
function Markup.enter_entity(parser, replacement, read, argument)
  Markup.expand(parser, #replacement)
  parser.entity_depth = parser.entity_depth + 1
  if parser.entity_depth > Limits.ENTITY_DEPTH then error("entities refer to themselves or nest too deeply", 0) end
  read(parser, replacement, argument)
  parser.entity_depth = parser.entity_depth - 1
end

-- Reads the reference at `&` into the buffer. A declared entity's text goes to `read`.
function Markup.reference(parser, text, at, into, read)
  if byte(text, at + 1) == 35 then
    local character, after = Markup.character_reference(parser, text, at)
    into:put(character)
    return after
  end
  local name, after = Markup.entity_name(parser, text, at)
  if PREDEFINED[name] then
    into:put(PREDEFINED[name])
  elseif parser.entities[name] then
    Markup.enter_entity(parser, parser.entities[name], read, into)
  else
    fail(parser, at, parser.entities[name] == nil and "an entity is not declared" or "an external entity is refused")
  end
  return after
end

local function put_attribute_text(parser, text, into)
  local at = 1
  while true do
    local found = find(text, "[&<\t\n\r]", at)
    into:put(sub(text, at, found and found - 1))
    if not found then return end
    if byte(text, found) == 60 then fail(parser, found, "an attribute's value holds <") end
    if byte(text, found) == 38 then
      at = Markup.reference(parser, text, found, into, put_attribute_text)
    else
      into:put(" ")
      at = found + 1
    end
  end
end

local ORDINARY = {}
for code = 0, 255 do
  ORDINARY[code] = code >= 32 and not find("\"'&<", string.char(code), 1, true)
end

function Markup.attribute_value(parser, text, at)
  local quote, stop = byte(text, at), at + 1
  if quote ~= 34 and quote ~= 39 then fail(parser, at, "an attribute's value has no quotes") end
  while ORDINARY[byte(text, stop)] do
    stop = stop + 1
  end
  if byte(text, stop) == quote then return sub(text, at + 1, stop - 1), stop + 1 end
  stop = find(text, string.char(quote), stop, true) or fail(parser, at, "an attribute's value does not end")
  local value = buffer.new()
  parser.offset = at
  put_attribute_text(parser, sub(text, at + 1, stop - 1), value)
  parser.offset = 0
  return value:tostring(), stop + 1
end

-- The further normalisation of an attribute that is declared as anything but CDATA.
function Markup.as_tokens(value)
  return (value:gsub(" +", " "):gsub("^ ", ""):gsub(" $", ""))
end

return Markup
