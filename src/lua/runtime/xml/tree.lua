-- A node is a number: its place in document order, and its index into four arrays.
--   tag     its kind and name
--   parent  false for a root
--   last    the last node inside it, or itself; so the next sibling is last + 1, and descendants are a range
--   value   its text; false for a root or an element
-- Attributes follow their element. Further trees, such as XSLT's variables, are appended to the same arrays.
local buffer = require("string.buffer")
local new_table = require("table.new")
local Limits = require("edgec.xml.limits")
local Tags = require("edgec.xml.tags")

local spend, spend_bytes = Limits.spend, Limits.spend_bytes

local Tree = { spend = spend }

-- A tree that holds only its root, node 1. `open` is the node that takes the next child.
function Tree.new(capacity)
  local tree = {
    tag = new_table(capacity, 0),
    parent = new_table(capacity, 0),
    last = new_table(capacity, 0),
    value = new_table(capacity, 0),
    size = 1,
    open = 1,
  }
  tree.tag[1], tree.parent[1], tree.last[1], tree.value[1] = Tags.ROOT, false, 1, false
  return tree
end

function Tree.append(tree, tag, value)
  local node = tree.size + 1
  tree.size = node
  tree.tag[node], tree.parent[node], tree.last[node], tree.value[node] = tag, tree.open, node, value
  return node
end

function Tree.close(tree)
  local node = tree.open
  tree.last[node] = tree.size
  tree.open = tree.parent[node]
end

function Tree.root(doc, node)
  if node <= doc.last[1] then return 1 end
  local parent = doc.parent
  while parent[node] do
    spend(doc, 1)
    node = parent[node]
  end
  return node
end

local function joined_text(doc, node)
  local tag, value, text = doc.tag, doc.value, buffer.new()
  for inner = node + 1, doc.last[node] do
    if tag[inner].kind == "text" then text:put(value[inner]) end
  end
  spend(doc, 20 + doc.last[node] - node)
  spend_bytes(doc, #text)
  return text:tostring()
end

-- XPath's string-value; "" for no node.
function Tree.text(doc, node)
  if not node then return "" end
  local own = doc.value[node]
  if own then return own end
  local final = doc.last[node]
  if final == node then return "" end
  local tag = doc.tag
  if tag[final].kind == "text" and (final == node + 1 or (doc.parent[final - 1] == node
    and tag[final - 1].kind == "attribute")) then
    return doc.value[final]
  end
  return joined_text(doc, node)
end

-- "name", "localname" or "uri"; "" for no node.
function Tree.name_part(doc, node, part)
  return node and doc.tag[node][part] or ""
end

function Tree.is_child(doc, node)
  local kind = doc.tag[node].kind
  return kind ~= "attribute" and kind ~= "namespace" and kind ~= "root"
end

function Tree.next_sibling(doc, node)
  if not Tree.is_child(doc, node) then return false end
  local after = doc.last[node] + 1
  return after <= doc.last[doc.parent[node]] and after
end

function Tree.previous_sibling(doc, node)
  local parent = doc.parent
  local owner, before = parent[node], node - 1
  if not owner or before <= owner then return false end
  while parent[before] ~= owner do
    spend(doc, 1)
    before = parent[before]
  end
  return doc.tag[before].kind ~= "attribute" and before
end

function Tree.attribute(doc, node, key, uri)
  local tag = doc.tag
  for attribute = node + 1, doc.last[node] do
    spend(doc, 1)
    if tag[attribute].kind ~= "attribute" then break end
    if tag[attribute].key == key and tag[attribute].uri == uri then return doc.value[attribute] end
  end
  return nil
end

-- Namespace nodes are made when asked for. They are fractions, between their element and its first attribute.
function Tree.namespaces(doc, node)
  local nodes = {}
  if doc.tag[node].kind ~= "element" then return nodes end
  local scope = doc.tag[node].scope
  spend(doc, 50 * (scope.size + 1))
  local bindings = Tags.bindings(scope)
  for index = 1, #bindings + 1 do
    local binding = bindings[index - 1] or { prefix = "xml", uri = Tags.XML_NAMESPACE }
    local namespace = node + index / 65536
    if not doc.tag[namespace] then
      doc.tag[namespace], doc.value[namespace] = Tags.new("namespace", "", binding.prefix, ""), binding.uri
      doc.parent[namespace], doc.last[namespace] = node, namespace
    end
    nodes[index] = namespace
  end
  return nodes
end

return Tree
