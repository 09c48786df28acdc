-- The functions that XSLT adds to XPath, but for format-number().
local Fragments = require("edgec.xslt.fragments")
local Limits = require("edgec.xml.limits")
local Nodes = require("edgec.xpath.nodes")
local Parser = require("edgec.xml.parser")
local Tree = require("edgec.xml.tree")
local Values = require("edgec.xpath.values")

local Functions = {}

local NONE = {}

-- For the generated function that indexes a tree by a key. Nodes come in document order.
function Functions.index(doc, index, node, value)
  if type(value) == "table" then
    for each = 1, #value do
      Functions.index(doc, index, node, Tree.text(doc, value[each]))
    end
    return
  end
  Limits.spend(doc, 16)
  local text = Values.to_string(doc, value)
  local nodes = index[text]
  if not nodes then
    index[text] = { node }
  elseif nodes[#nodes] ~= node then
    nodes[#nodes + 1] = node
  end
end

function Functions.key(doc, node, name, value)
  local indexer = doc.sheet.keys[name] or error("the key '" .. name:sub(1, 100) .. "' is not declared", 0)
  local index = Nodes.remembered(doc, indexer, Tree.root(doc, node))
  if type(value) ~= "table" or #value == 1 then return index[Values.to_string(doc, value)] or NONE end
  local found, seen = {}, {}
  for _, text in ipairs(Values.strings(doc, value)) do
    local nodes = not seen[text] and index[text] or NONE
    seen[text] = true
    Limits.spend(doc, 4 * #nodes)
    for each = 1, #nodes do
      if not seen[nodes[each]] then found[#found + 1], seen[nodes[each]] = nodes[each], true end
    end
  end
  return Nodes.ordered(doc, found)
end

function Functions.generate_id(node)
  if not node then return "" end
  return node % 1 == 0 and "n" .. node or "n" .. math.floor(node) .. "x" .. node % 1 * 65536
end

function Functions.unparsed_entity_uri(doc, node, name)
  return Tree.root(doc, node) == 1 and doc.unparsed_entities and doc.unparsed_entities[name] or ""
end

function Functions.node_set(doc, value)
  if type(value) == "table" then return value end
  local root = Fragments.of_text(doc, Values.to_string(doc, value))[1]
  return doc.last[root] > root and { root + 1 } or NONE
end

-- document(''): the stylesheet itself, which is parsed once and copied for each run.
function Functions.document(doc)
  local sheet = doc.sheet
  if not sheet.own_tree then
    local tree = assert(Parser.parse(sheet.own_text, "utf-8"))
    if sheet.strip then sheet.strip(tree) end
    sheet.own_tree = tree
  end
  doc.own_nodes = doc.own_nodes or { Fragments.adopt(doc, sheet.own_tree) }
  return doc.own_nodes
end

return Functions
