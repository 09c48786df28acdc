-- Counts along an axis. Counts are kept, so that numbering every item of a list walks the list once.
local Limits = require("edgec.xml.limits")
local Nodes = require("edgec.xpath.nodes")
local Tree = require("edgec.xml.tree")

local Counting = {}

-- How many nodes match among node, step(node), step(step(node)) and so on.
function Counting.along(doc, node, step, matches)
  local by_test = Nodes.memo(doc, step)
  local counts = by_test[matches] or {}
  by_test[matches] = counts
  local uncounted, size = {}, 0
  while node and not counts[node] do
    Limits.spend(doc, 10)
    size = size + 1
    uncounted[size], node = node, step(doc, node)
  end
  local count = node and counts[node] or 0
  for index = size, 1, -1 do
    if matches(doc, uncounted[index]) then count = count + 1 end
    counts[uncounted[index]] = count
  end
  return count
end

-- The node before this one in document order, attributes aside.
function Counting.previous(doc, node)
  if not Tree.is_child(doc, node) then return doc.parent[node] end
  return doc.tag[node - 1].kind == "attribute" and doc.parent[node - 1] or node - 1
end

function Counting.preceding_sibling(doc, node, matches)
  return Counting.along(doc, Tree.previous_sibling(doc, node), Tree.previous_sibling, matches)
end

function Counting.following_sibling(doc, node, matches)
  return Counting.along(doc, Tree.next_sibling(doc, node), Tree.next_sibling, matches)
end

local function parent_of(doc, node)
  return doc.parent[node]
end

function Counting.preceding(doc, node, matches)
  return Counting.along(doc, Counting.previous(doc, node), Counting.previous, matches)
    - Counting.along(doc, doc.parent[node], parent_of, matches)
end

return Counting
