-- A node's place for xsl:number, as a list of numbers. `count` and `from` are functions of (doc, node), or nil.
local Counting = require("edgec.xpath.counting")
local Limits = require("edgec.xml.limits")
local Nodes = require("edgec.xpath.nodes")
local Tree = require("edgec.xml.tree")

local Places = {}

-- Nodes of the same kind and name. The test is kept, because counts are remembered by their test.
local function alike(doc, node)
  local tag, tests = doc.tag[node], Nodes.memo(doc, alike)
  local name = tag.key .. " " .. tag.uri
  tests[name] = tests[name] or function(_, other)
    return doc.tag[other].key == tag.key and doc.tag[other].uri == tag.uri
  end
  return tests[name]
end

local function among_ancestors(doc, node, count, from, most)
  local places = {}
  count = count or alike(doc, node)
  while node and #places < most do
    Limits.spend(doc, 10)
    if count(doc, node) then table.insert(places, 1, Counting.along(doc, node, Tree.previous_sibling, count)) end
    node = not (from and from(doc, node)) and doc.parent[node]
  end
  return places
end

function Places.single(doc, node, count, from)
  return among_ancestors(doc, node, count, from, 1)
end

function Places.multiple(doc, node, count, from)
  return among_ancestors(doc, node, count, from, math.huge)
end

function Places.any(doc, node, count, from)
  local step = Counting.previous
  if from then
    local steps = Nodes.memo(doc, Places.any)
    steps[from] = steps[from] or function(_, at) return not from(doc, at) and Counting.previous(doc, at) end
    step = steps[from]
  end
  local place = Counting.along(doc, node, step, count or alike(doc, node))
  return place > 0 and { place } or {}
end

return Places
