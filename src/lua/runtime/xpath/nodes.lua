-- Node-sets: lists of nodes in document order, without repeats. Once made, a list's nodes never change.
local Limits = require("edgec.xml.limits")
local Sorting = require("edgec.xpath.sorting")
local Tree = require("edgec.xml.tree")

local spend = Limits.spend

local Nodes = {}

-- Puts distinct nodes in document order.
function Nodes.ordered(doc, nodes)
  for index = 2, #nodes do
    if nodes[index] < nodes[index - 1] then
      spend(doc, 10 * #nodes)
      return Sorting.sorted(nodes)
    end
  end
  return nodes
end

function Nodes.union(doc, a, b)
  if #a == 0 then return b end
  if #b == 0 then return a end
  spend(doc, 2 * (#a + #b))
  local union, size, next_a, next_b = {}, 0, 1, 1
  while a[next_a] or b[next_b] do
    local from_a, from_b = a[next_a] or math.huge, b[next_b] or math.huge
    size = size + 1
    union[size] = math.min(from_a, from_b)
    if from_a <= from_b then next_a = next_a + 1 end
    if from_b <= from_a then next_b = next_b + 1 end
  end
  return union
end

function Nodes.holds(nodes, node)
  local low, high = 1, #nodes
  while low < high do
    local middle = math.floor((low + high) / 2)
    if nodes[middle] < node then low = middle + 1 else high = middle end
  end
  return nodes[low] == node
end

function Nodes.memo(doc, owner)
  local memo = doc.memo[owner]
  if not memo then
    memo = {}
    doc.memo[owner] = memo
  end
  return memo
end

-- A path that depends only on where it starts is walked once from each start.
function Nodes.remembered(doc, path, start)
  local memo = Nodes.memo(doc, path)
  if memo[start] == nil then memo[start] = path(doc, start) or false end
  return memo[start]
end

-- Each function below drops the nodes from which an axis reaches nothing that it does not reach from another.
-- That keeps a step from many nodes linear.

function Nodes.outermost(doc, nodes)
  local kept, covered = {}, 0
  for index = 1, #nodes do
    local node = nodes[index]
    if node > covered or not Tree.is_child(doc, node) then kept[#kept + 1] = node end
    covered = math.max(covered, doc.last[node])
  end
  return kept
end

local function one_of_each(doc, nodes, group_of, is_better)
  local kept, places = {}, {}
  for index = 1, #nodes do
    local node = nodes[index]
    local group = group_of(doc, node)
    if group then
      local place = places[group] or #kept + 1
      if not kept[place] or is_better(doc, node, kept[place]) then places[group], kept[place] = place, node end
    end
  end
  return kept
end

local function family(doc, node)
  return Tree.is_child(doc, node) and doc.parent[node]
end

local function ends_earlier(doc, a, b)
  return doc.last[a] < doc.last[b]
end

local function starts_later(_, a, b)
  return a > b
end

function Nodes.eldest_siblings(doc, nodes)
  return one_of_each(doc, nodes, family, ends_earlier)
end

function Nodes.youngest_siblings(doc, nodes)
  return one_of_each(doc, nodes, family, starts_later)
end

function Nodes.first_to_end(doc, nodes)
  return one_of_each(doc, nodes, Tree.root, ends_earlier)
end

function Nodes.last_to_start(doc, nodes)
  return one_of_each(doc, nodes, Tree.root, starts_later)
end

return Nodes
