-- Applies templates. A mode is two tables of functions, `named` by a tag's key and `kinds` by its kind.
-- Each function takes (doc, out, node, position, size, parameters).
local Result = require("edgec.xslt.result")

local pay = Result.pay

local Templates = {}

function Templates.apply(doc, out, nodes, mode, parameters)
  local tags, named, kinds, size = doc.tag, mode.named, mode.kinds, #nodes
  for position = 1, size do
    local node = nodes[position]
    local tag = tags[node]
    local rule = named[tag.key] or kinds[tag.kind]
    rule(doc, out, node, position, size, parameters)
  end
end

local function count_from(last, node, final)
  local count = 0
  while node <= final do
    count, node = count + 1, last[node] + 1
  end
  return count
end

function Templates.apply_to_children(doc, out, parent, mode, parameters)
  local tags, last, named, kinds = doc.tag, doc.last, mode.named, mode.kinds
  local node, final, position, size = parent + 1, last[parent], 0, 0
  while node <= final do
    local tag = tags[node]
    if tag.kind ~= "attribute" then
      position = position + 1
      if position == 1 and doc.reads_size then size = count_from(last, node, final) end
      local rule = named[tag.key] or kinds[tag.kind]
      rule(doc, out, node, position, size, parameters)
    end
    node = last[node] + 1
  end
end

-- The rule for a node that no template matches.
function Templates.built_in(doc, out, node, mode, parameters)
  pay(doc, out, 1)
  local value, kind = doc.value[node], doc.tag[node].kind
  if not value then return Templates.apply_to_children(doc, out, node, mode, parameters) end
  if kind == "text" or kind == "attribute" then Result.text(out, value) end
end

function Templates.mode(named, kinds)
  local mode = { named = named, kinds = kinds }
  local function built_in(doc, out, node, _, _, parameters)
    return Templates.built_in(doc, out, node, mode, parameters)
  end
  for _, kind in ipairs({ "root", "element", "attribute", "text", "comment", "instruction", "namespace" }) do
    kinds[kind] = kinds[kind] or built_in
  end
  return mode
end

return Templates
