-- Reads start and end tags, and resolves their namespaces. A name is checked once, and its tag is then reused.
local Characters = require("edgec.xml.characters")
local Limits = require("edgec.xml.limits")
local Markup = require("edgec.xml.markup")
local Tags = require("edgec.xml.tags")
local Tree = require("edgec.xml.tree")

local byte, find, sub = string.byte, string.find, string.sub
local skip_name, skip_space, SPACE = Characters.skip_name, Characters.skip_space, Characters.SPACE
local append, fail = Tree.append, Markup.fail

local Elements = {}

-- The parser's notes on a scope: the tags made in it, and the scopes that extend it.
local function new_frame(outer, scope, shadowed)
  return { outer = outer, scope = scope, shadowed = shadowed, element = {}, attribute = {}, inner = {} }
end

function Elements.prepare(parser)
  parser.frame, parser.frames, parser.depth = new_frame(nil, Tags.EMPTY_SCOPE, nil), {}, 0
  parser.bound = { [""] = "", xml = Tags.XML_NAMESPACE }
  parser.names, parser.values, parser.seen_on, parser.distinct_names = {}, {}, {}, 0
end

function Elements.count_name(parser, at)
  parser.distinct_names = parser.distinct_names + 1
  if parser.distinct_names > Limits.DISTINCT_NAMES then fail(parser, at, "there are too many different names") end
end

local function new_tag(parser, kind, name, at)
  local prefix, localname = Characters.split_name(name)
  if not prefix then fail(parser, at, "a name is malformed") end
  local uri = (kind == "attribute" and prefix == "") and "" or parser.bound[prefix]
  if not uri then fail(parser, at, "a namespace prefix is not declared") end
  Elements.count_name(parser, at)
  local tag = Tags.new(kind, prefix, localname, uri, parser.frame.scope)
  parser.frame[kind][name] = tag
  return tag
end

local function declare(parser, name, uri, at)
  local prefix, outer = sub(name, 7), parser.frame
  if parser.bound[prefix] == uri and name ~= "xmlns:" then return end
  local key = name .. " " .. uri
  local frame = outer.inner[key]
  if not frame then
    local reserved = prefix == "xml" or prefix == "xmlns" or uri == Tags.XML_NAMESPACE or uri == Tags.XMLNS_NAMESPACE
    if reserved or (name ~= "xmlns" and (uri == "" or not Characters.is_local_name(prefix))) then
      fail(parser, at, "a namespace declaration is not allowed")
    end
    if outer.scope.size >= Limits.NAMESPACES_IN_SCOPE then fail(parser, at, "too many namespaces are in scope") end
    Elements.count_name(parser, at)
    frame = new_frame(outer, Tags.bind(outer.scope, prefix, uri), parser.bound[prefix])
    outer.inner[key] = frame
  end
  parser.frame, parser.bound[prefix] = frame, uri
end

local function is_declaration(name)
  return byte(name) == 120 and (name == "xmlns" or sub(name, 1, 6) == "xmlns:")
end

local function close(parser)
  local depth = parser.depth
  local outer = parser.frames[depth]
  parser.depth = depth - 1
  Tree.close(parser.doc)
  while parser.frame ~= outer do
    local frame = parser.frame
    parser.frame, parser.bound[frame.scope.prefix] = frame.outer, frame.shadowed
  end
end

local function enter(parser, at)
  local depth = parser.depth + 1
  if depth > Limits.DEPTH then fail(parser, at, "elements nest deeper than " .. Limits.DEPTH .. " levels") end
  parser.depth, parser.frames[depth] = depth, parser.frame
end

-- Fills parser.names and parser.values. Returns their count, whether any declares a namespace, and where they end.
local function read_attributes(parser, text, at, element)
  local count, declares = 0, false
  while SPACE[byte(text, at)] do
    local start = at + 1
    if SPACE[byte(text, start)] then start = skip_space(text, start) end
    at = skip_name(text, start)
    if at == start then break end
    local name = sub(text, start, at - 1)
    if byte(text, at) ~= 61 then at = skip_space(text, at) end
    if byte(text, at) ~= 61 then fail(parser, at, "an attribute has no value") end
    if parser.seen_on[name] == element then fail(parser, at, "an attribute is repeated") end
    if not parser.seen_on[name] then Elements.count_name(parser, at) end
    if SPACE[byte(text, at + 1)] then at = skip_space(text, at + 1) - 1 end
    count, declares = count + 1, declares or is_declaration(name)
    parser.seen_on[name], parser.names[count] = element, name
    parser.values[count], at = Markup.attribute_value(parser, text, at + 1)
  end
  return count, declares, at
end

local function apply_attribute_list(parser, list, count, element)
  local names, values = parser.names, parser.values
  for _, default in ipairs(list.defaults) do
    if parser.seen_on[default.name] ~= element then
      Markup.expand(parser, #default.value + #default.name)
      count = count + 1
      names[count], values[count] = default.name, default.value
    end
  end
  for index = 1, count do
    if (list.types[names[index]] or "CDATA") ~= "CDATA" then values[index] = Markup.as_tokens(values[index]) end
  end
  return count
end

-- Two prefixes may stand for one namespace, so names that differ can still be the same attribute.
local function refuse_aliases(parser, element, at)
  local doc, seen = parser.doc, {}
  for attribute = element + 1, doc.size do
    local tag = doc.tag[attribute]
    seen[tag.uri] = seen[tag.uri] or {}
    if seen[tag.uri][tag.key] then fail(parser, at, "an attribute is repeated") end
    seen[tag.uri][tag.key] = true
  end
end

local function start_with_attributes(parser, text, start)
  local doc, names, values = parser.doc, parser.names, parser.values
  local element, after_name = doc.size + 1, skip_name(text, start)
  local name = sub(text, start, after_name - 1)
  local count, declares, at = read_attributes(parser, text, after_name, element)
  local list = doc.attribute_lists and doc.attribute_lists[name]
  if list then count, declares = apply_attribute_list(parser, list, count, element), true end
  for index = 1, declares and count or 0 do
    if is_declaration(names[index]) then declare(parser, names[index], values[index], start) end
  end
  local frame, prefixed = parser.frame, 0
  doc.open = append(doc, frame.element[name] or new_tag(parser, "element", name, start), false)
  for index = 1, count do
    local attribute = names[index]
    if not (declares and is_declaration(attribute)) then
      local tag = frame.attribute[attribute] or new_tag(parser, "attribute", attribute, start)
      if tag.uri ~= "" then prefixed = prefixed + 1 end
      append(doc, tag, values[index])
    end
  end
  if prefixed > 1 then refuse_aliases(parser, element, start) end
  if byte(text, at) == 47 then
    close(parser)
    at = at + 1
  end
  if byte(text, at) ~= 62 then fail(parser, at, "a start tag is malformed") end
  return at + 1
end

local LONGEST_PLAIN_TAG = 40

-- Reads the tag whose `<` is at the position, and returns the position after it.
function Elements.start_tag(parser, text, at)
  enter(parser, at)
  -- Most tags are a known name and nothing else, and need no loop over their bytes.
  local stop, doc = find(text, ">", at, true), parser.doc
  if stop and stop - at <= LONGEST_PLAIN_TAG and byte(text, stop - 1) ~= 34 and not doc.attribute_lists then
    local tag = parser.frame.element[sub(text, at + 1, stop - 1)]
    if tag then
      doc.open = append(doc, tag, false)
      return stop + 1
    end
  end
  return start_with_attributes(parser, text, at + 1)
end

function Elements.end_tag(parser, text, at)
  local doc = parser.doc
  local name = doc.tag[doc.open].name
  local stop = at + 2 + #name
  local matches = sub(text, at + 2, stop - 1) == name
  if byte(text, stop) ~= 62 then stop = skip_space(text, stop) end
  if not matches or byte(text, stop) ~= 62 then fail(parser, at, "an end tag does not match its start tag") end
  close(parser)
  return stop + 1
end

return Elements
