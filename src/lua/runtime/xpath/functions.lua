-- The functions of XPath that look at nodes.
local Limits = require("edgec.xml.limits")
local Nodes = require("edgec.xpath.nodes")
local Tags = require("edgec.xml.tags")
local Tree = require("edgec.xml.tree")
local Values = require("edgec.xpath.values")

local Functions = {}

-- A list keeps its sum, since one list may be summed for each of many nodes.
function Functions.sum(doc, nodes)
  if nodes.sum then return nodes.sum end
  local sum = 0
  for index = 1, #nodes do
    sum = sum + Values.to_number(doc, Tree.text(doc, nodes[index]))
  end
  nodes.sum = sum
  return sum
end

function Functions.lang(doc, node, wanted)
  while node do
    local language = Tree.attribute(doc, node, "@lang", Tags.XML_NAMESPACE)
    if language then
      Limits.spend_bytes(doc, #wanted)
      local start = language:sub(1, #wanted + 1):lower()
      return start == wanted:lower() or start == wanted:lower() .. "-"
    end
    node = doc.parent[node]
  end
  return false
end

local function elements_by_id(doc, root)
  local elements, lists = {}, root == 1 and doc.attribute_lists or {}
  for node = doc.last[root], root + 1, -1 do
    local tag = doc.tag[node]
    if tag.kind == "attribute" then
      local list = lists[doc.tag[doc.parent[node]].name]
      if tag.name == "xml:id" or (list and list.types[tag.name] == "ID") then
        elements[doc.value[node]] = doc.parent[node]
      end
    end
  end
  return elements
end

function Functions.id(doc, node, value)
  local elements = Nodes.remembered(doc, elements_by_id, Tree.root(doc, node))
  local found, seen = {}, {}
  for _, text in ipairs(Values.strings(doc, value)) do
    Limits.spend(doc, 20 + 4 * #text)
    for id in text:gmatch("[^ \t\r\n]+") do
      local element = elements[id]
      if element and not seen[element] then found[#found + 1], seen[element] = element, true end
    end
  end
  return Nodes.ordered(doc, found)
end

return Functions
