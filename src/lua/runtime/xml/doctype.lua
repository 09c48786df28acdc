-- Reads a DOCTYPE's internal subset for its entities, default attributes and IDs. Nothing external is ever loaded.
local buffer = require("string.buffer")
local Characters = require("edgec.xml.characters")
local Limits = require("edgec.xml.limits")
local Markup = require("edgec.xml.markup")

local byte, find, sub = string.byte, string.find, string.sub
local skip_space = Characters.skip_space

local Doctype = {}

local ATTRIBUTE_TYPES = {
  CDATA = true, ID = true, IDREF = true, IDREFS = true, ENTITY = true, ENTITIES = true, NMTOKEN = true, NMTOKENS = true,
}

local function malformed(parser, at)
  Markup.fail(parser, at, "the DOCTYPE is malformed")
end

local function after_word(text, at, word)
  return sub(text, at, at + #word - 1) == word and at + #word
end

local function required_space(parser, text, at)
  return Characters.SPACE[byte(text, at)] and skip_space(text, at) or malformed(parser, at)
end

local function name_at(parser, text, at)
  local after = Characters.skip_name(text, at)
  local name = sub(text, at, after - 1)
  if not Characters.split_name(name) then malformed(parser, at) end
  return name, after
end

local function spaced_name(parser, text, at)
  return name_at(parser, text, required_space(parser, text, at))
end

local function literal(parser, text, at)
  local quote = sub(text, at, at)
  local stop = (quote == '"' or quote == "'") and find(text, quote, at + 1, true) or malformed(parser, at)
  return sub(text, at + 1, stop - 1), stop + 1
end

local function ending(parser, text, at)
  return after_word(text, skip_space(text, at), ">") or malformed(parser, at)
end

-- The system identifier, or nothing where no external identifier stands. A notation may have only a public one.
local function external_id(parser, text, at, is_notation)
  local after = after_word(text, at, "SYSTEM")
  if not after then
    after = after_word(text, at, "PUBLIC")
    if not after then return nil, at end
    local public
    public, after = literal(parser, text, required_space(parser, text, after))
    if find(public, "[^%w \n'()+,./:=?;!*#@$_%%-]") then malformed(parser, at) end
    if is_notation and byte(text, skip_space(text, after)) == 62 then return "", after end
  end
  return literal(parser, text, required_space(parser, text, after))
end

local function entity_value(parser, text, start)
  local written, after = literal(parser, text, start)
  local value, at = buffer.new(), start + 1
  if find(written, "%", 1, true) then malformed(parser, start) end
  for reference in written:gmatch("()&") do
    local position = start + reference
    if byte(text, position + 1) == 35 then
      local character, rest = Markup.character_reference(parser, text, position)
      value:put(sub(text, at, position - 1), character)
      at = rest
    elseif not Characters.is_local_name((Markup.entity_name(parser, text, position))) then
      malformed(parser, position)
    end
  end
  return value:put(sub(text, at, after - 2)):tostring(), after
end

local DECLARATIONS = {}

function DECLARATIONS.ENTITY(parser, text, at)
  local after_mark = after_word(text, required_space(parser, text, at), "%")
  local name, system, value
  name, at = spaced_name(parser, text, after_mark or at)
  system, at = external_id(parser, text, required_space(parser, text, at))
  if not system then value, at = entity_value(parser, text, at) end
  local unparsed = system and not after_mark and skip_space(text, at) > at
    and after_word(text, skip_space(text, at), "NDATA")
  if unparsed then at = select(2, spaced_name(parser, text, unparsed)) end
  local entities = after_mark and parser.parameter_entities or parser.entities
  if entities[name] == nil and not parser.skipped_entity then
    entities[name] = value or false
    if unparsed then parser.doc.unparsed_entities[name] = system end
  end
  return ending(parser, text, at)
end

local function enumeration(parser, text, at)
  if byte(text, at) ~= 40 then malformed(parser, at) end
  repeat
    local start = skip_space(text, at + 1)
    local after = Characters.skip_name(text, start)
    if after == start then malformed(parser, at) end
    at = skip_space(text, after)
  until byte(text, at) ~= 124
  return after_word(text, at, ")") or malformed(parser, at)
end

local function attribute_type(parser, text, at)
  if byte(text, at) == 40 then return "NMTOKEN", enumeration(parser, text, at) end
  local word, after = name_at(parser, text, at)
  if word == "NOTATION" then return word, enumeration(parser, text, required_space(parser, text, after)) end
  return ATTRIBUTE_TYPES[word] and word or malformed(parser, at), after
end

local function attribute_default(parser, text, at)
  local after = after_word(text, at, "#REQUIRED") or after_word(text, at, "#IMPLIED")
  if after then return nil, after end
  after = after_word(text, at, "#FIXED")
  return Markup.attribute_value(parser, text, after and required_space(parser, text, after) or at)
end

function DECLARATIONS.ATTLIST(parser, text, at)
  local element
  element, at = spaced_name(parser, text, at)
  local list = parser.doc.attribute_lists[element] or { types = {}, defaults = {} }
  parser.doc.attribute_lists[element] = list
  while byte(text, skip_space(text, at)) ~= 62 do
    local name, declared_type, default
    name, at = spaced_name(parser, text, at)
    declared_type, at = attribute_type(parser, text, required_space(parser, text, at))
    default, at = attribute_default(parser, text, required_space(parser, text, at))
    if not list.types[name] and not parser.skipped_entity then
      list.types[name] = declared_type
      if default then list.defaults[#list.defaults + 1] = { name = name, value = default } end
    end
  end
  return ending(parser, text, at)
end

local function content_particle(parser, text, at, depth)
  if depth > Limits.DEPTH then malformed(parser, at) end
  if byte(text, at) == 40 then
    local separator
    repeat
      at = skip_space(text, content_particle(parser, text, skip_space(text, at + 1), depth + 1))
      local mark = sub(text, at, at)
      separator = separator or ((mark == "," or mark == "|") and mark)
    until mark ~= separator
    at = after_word(text, at, ")") or malformed(parser, at)
  else
    at = select(2, name_at(parser, text, at))
  end
  return find(text, "^[?*+]", at) and at + 1 or at
end

local function mixed_content(parser, text, at)
  local start = skip_space(text, at)
  at = start
  while byte(text, at) == 124 do
    at = skip_space(text, select(2, name_at(parser, text, skip_space(text, at + 1))))
  end
  return after_word(text, at, ")*") or (at == start and after_word(text, at, ")")) or malformed(parser, at)
end

function DECLARATIONS.ELEMENT(parser, text, at)
  at = required_space(parser, text, select(2, spaced_name(parser, text, at)))
  local after = after_word(text, at, "EMPTY") or after_word(text, at, "ANY")
  if after then return ending(parser, text, after) end
  if byte(text, at) ~= 40 then malformed(parser, at) end
  after = after_word(text, skip_space(text, at + 1), "#PCDATA")
  return ending(parser, text, after and mixed_content(parser, text, after) or content_particle(parser, text, at, 1))
end

function DECLARATIONS.NOTATION(parser, text, at)
  at = required_space(parser, text, select(2, spaced_name(parser, text, at)))
  local system, after = external_id(parser, text, at, true)
  return system and ending(parser, text, after) or malformed(parser, at)
end

local subset

local function whole_subset(parser, text)
  if subset(parser, text, 1) <= #text then malformed(parser, 1) end
end

local function parameter_reference(parser, text, at)
  local name, after = Markup.entity_name(parser, text, at)
  if parser.parameter_entities[name] then
    Markup.enter_entity(parser, parser.parameter_entities[name], whole_subset)
  else
    -- What was not read might override later declarations, so XML says to ignore those.
    parser.skipped_entity = true
  end
  return after
end

function subset(parser, text, at)
  while true do
    at = skip_space(text, at)
    local keyword = text:match("^<!(%u+)", at)
    if DECLARATIONS[keyword] then
      at = DECLARATIONS[keyword](parser, text, at + 2 + #keyword)
    elseif after_word(text, at, "<!--") then
      at = select(2, Markup.comment(parser, text, at))
    elseif after_word(text, at, "<?") then
      at = select(3, Markup.instruction(parser, text, at))
    elseif byte(text, at) == 37 then
      at = parameter_reference(parser, text, at)
    else
      return at
    end
  end
end

function Doctype.read(parser, text, start)
  parser.parameter_entities = {}
  parser.doc.attribute_lists, parser.doc.unparsed_entities = {}, {}
  local _, at = spaced_name(parser, text, start + #"<!DOCTYPE")
  at = skip_space(text, select(2, external_id(parser, text, skip_space(text, at))))
  if byte(text, at) == 91 then
    at = subset(parser, text, at + 1)
    at = after_word(text, at, "]") or malformed(parser, at)
  end
  return ending(parser, text, at)
end

return Doctype
