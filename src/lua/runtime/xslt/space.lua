-- xsl:strip-space: takes white space out of a tree that was just parsed, by moving the other nodes up.
local Characters = require("edgec.xml.characters")
local Tags = require("edgec.xml.tags")

local is_blank, TEXT = Characters.is_blank, Tags.TEXT

local Space = {}

local function is_listed(rules, tag)
  for _, rule in ipairs(rules) do
    local matches = (rule.uri or tag.uri) == tag.uri and (rule["local"] or tag.localname) == tag.localname
    if matches then return rule.strips end
  end
  return false
end

function Space.strip(doc, rules)
  local tags, parent, last, value = doc.tag, doc.parent, doc.last, doc.value
  -- `listed` is by tag. `preserves` is by an element's new number, and `ends` gives where it ended before.
  local listed, preserves, ends, depth = { [Tags.ROOT] = false }, {}, { [0] = doc.size }, 0
  local size, open, node, final = 1, 1, 2, doc.size
  while open do
    local tag = tags[node]
    if node > final then
      last[open], open, depth = size, parent[open], depth - 1
      final = ends[depth]
    elseif tag == TEXT and listed[tags[open]] and not preserves[open] and is_blank(value[node]) then
      node = node + 1
    else
      local old_end = last[node]
      size = size + 1
      tags[size], parent[size], last[size], value[size] = tag, open, size, value[node]
      if tag.kind == "element" then
        if listed[tag] == nil then listed[tag] = is_listed(rules, tag) end
        if preserves[open] then preserves[size] = true end
        open, depth, final = size, depth + 1, old_end
        ends[depth] = final
      elseif tag.name == "xml:space" then
        preserves[open] = value[size] == "preserve"
      end
      node = node + 1
    end
  end
  doc.size = size
end

return Space
