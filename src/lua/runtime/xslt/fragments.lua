-- The trees that variables hold. Each is built apart, and then joins the document's arrays as a further root.
local Limits = require("edgec.xml.limits")
local Names = require("edgec.xslt.names")
local Result = require("edgec.xslt.result")
local Tags = require("edgec.xml.tags")
local Tree = require("edgec.xml.tree")

local append, close, TEXT = Tree.append, Tree.close, Tags.TEXT

local Fragments = {}

-- A tree to build in. Finished ones are used again.
function Fragments.start(doc)
  local out = doc.spare
  if not out then return Result.new(8) end
  doc.spare, out.size, out.open, out.bytes = out.spare, 1, 1, 0
  return out
end

local function finish(doc, out)
  Limits.spend_bytes(doc, out.bytes)
  out.last[1], out.spare, doc.spare = out.size, doc.spare, out
end

local function new_root(doc)
  if doc.size > doc.last[1] + Limits.RESULT_NODES then error("the variables' trees are past the limit", 0) end
  doc.open = false
  doc.open = append(doc, Tags.ROOT, false)
  return doc.open
end

-- Neighbouring text becomes one node. Returns the last one used.
local function adopt_text(doc, tree, first)
  local final, parent = first, tree.parent
  while final < tree.size and tree.tag[final + 1].kind == "text" and parent[final + 1] == parent[first] do
    final = final + 1
  end
  append(doc, TEXT, final == first and tree.value[first] or table.concat(tree.value, "", first, final))
  return final
end

-- Copies a whole tree into the document's arrays, and returns its root there.
function Fragments.adopt(doc, tree)
  local root, node, open = new_root(doc), 2, 1
  while open do
    local tag = tree.tag[node]
    if node > tree.last[open] then
      close(doc)
      open, node = tree.parent[open], node - 1
    elseif tag.kind == "text" then
      node = adopt_text(doc, tree, node)
    elseif tag.kind == "element" then
      open, doc.open = node, append(doc, Names.inheriting(doc, tag, doc.tag[doc.open].scope or tag.scope), false)
    else
      append(doc, tag, tree.value[node])
    end
    node = node + 1
  end
  return root
end

function Fragments.nodes(doc, out)
  finish(doc, out)
  return { Fragments.adopt(doc, out) }
end

function Fragments.of_text(doc, text)
  local root = new_root(doc)
  if text ~= "" then append(doc, TEXT, text) end
  close(doc)
  return { root }
end

-- The text of what was built, for an attribute, a comment or the like.
function Fragments.text(doc, out)
  finish(doc, out)
  out.steps = math.huge
  return Tree.text(out, 1)
end

return Fragments
