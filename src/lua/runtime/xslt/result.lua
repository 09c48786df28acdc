-- Builds a result tree, in the arrays of xml/tree.lua. `bytes` counts the text that it holds.
local Characters = require("edgec.xml.characters")
local Limits = require("edgec.xml.limits")
local Names = require("edgec.xslt.names")
local Tags = require("edgec.xml.tags")
local Tree = require("edgec.xml.tree")
local Values = require("edgec.xpath.values")

local append, close, spend, TEXT = Tree.append, Tree.close, Limits.spend, Tags.TEXT

local Result = { close = close }

local STEPS_PER_NODE = 16

function Result.new(capacity)
  local out = Tree.new(capacity)
  out.bytes = 0
  return out
end

-- Pays for running some instructions, each of which may make a node.
function Result.pay(doc, out, instructions)
  spend(doc, STEPS_PER_NODE * instructions)
  if out.size > Limits.RESULT_NODES or out.bytes > Limits.OUTPUT_BYTES then error("the output is past the limit", 0) end
end

local function leaf(out, tag, value)
  out.bytes = out.bytes + #value
  append(out, tag, value)
end
Result.first_attribute = leaf

function Result.text(out, text)
  if text ~= "" then leaf(out, TEXT, text) end
end

function Result.raw_text(out, text)
  if text ~= "" then leaf(out, Tags.RAW_TEXT, text) end
end

function Result.element(out, tag)
  out.open = append(out, tag, false)
end

local function check_start_tag_is_open(out, what)
  local open, final = out.open, out.size
  if open == 1 then error(what .. " is made outside any element", 0) end
  if final > open and (out.parent[final] ~= open or out.tag[final].kind ~= "attribute") then
    error(what .. " is made after its element's children", 0)
  end
end

-- A later attribute replaces an earlier one of the same name.
function Result.attribute(doc, out, tag, value)
  check_start_tag_is_open(out, "an attribute")
  local tags = out.tag
  spend(doc, out.size - out.open)
  for earlier = out.open + 1, out.size do
    if tags[earlier].key == tag.key and tags[earlier].uri == tag.uri then
      tags[earlier], out.value[earlier], out.bytes = tag, value, out.bytes + #value
      return
    end
  end
  leaf(out, tag, value)
end

function Result.namespace(doc, out, prefix, uri)
  check_start_tag_is_open(out, "a namespace")
  out.tag[out.open] = Names.with_namespace(doc, out.tag[out.open], prefix, uri)
end

function Result.comment(doc, out, text)
  spend(doc, #text)
  leaf(out, Tags.COMMENT, (text:gsub("%-%-", "- -"):gsub("%-%-", "- -"):gsub("%-$", "- ")))
end

function Result.instruction(doc, out, target, text)
  spend(doc, #text)
  leaf(out, Names.instruction(doc, target), (text:sub(Characters.skip_space(text, 1)):gsub("%?>", "? >")))
end

-- Copies a node without what is inside it. An element stays open; true for a node that can have content.
function Result.copy(doc, out, node)
  local tag = doc.tag[node]
  local kind = tag.kind
  if kind == "element" then
    out.open = append(out, tag, false)
  elseif kind == "attribute" then
    Result.attribute(doc, out, tag, doc.value[node])
  elseif kind == "namespace" then
    Result.namespace(doc, out, tag.name, doc.value[node])
  elseif kind ~= "root" then
    leaf(out, tag, doc.value[node])
  end
  return kind == "element" or kind == "root"
end

function Result.end_copy(doc, out, node)
  if doc.parent[node] then close(out) end
end

-- What is inside a node is one range of the arrays, so it is copied by shifting the numbers.
local function copy_inside(doc, out, node)
  local tag, parent, last, value = doc.tag, doc.parent, doc.last, doc.value
  local to_tag, to_parent, to_last, to_value = out.tag, out.parent, out.last, out.value
  local shift, open, bytes = out.size - node, out.open, out.bytes
  for inner = node + 1, last[node] do
    local copy, text = inner + shift, value[inner]
    to_tag[copy], to_last[copy], to_value[copy] = tag[inner], last[inner] + shift, text
    to_parent[copy] = parent[inner] == node and open or parent[inner] + shift
    if text then bytes = bytes + #text end
  end
  out.size, out.bytes = last[node] + shift, bytes
end

function Result.copy_of(doc, out, value)
  if type(value) ~= "table" then return Result.text(out, Values.to_string(doc, value)) end
  for index = 1, #value do
    local node = value[index]
    Result.pay(doc, out, 1 + doc.last[node] - node)
    if Result.copy(doc, out, node) then
      copy_inside(doc, out, node)
      Result.end_copy(doc, out, node)
    end
  end
end

return Result
