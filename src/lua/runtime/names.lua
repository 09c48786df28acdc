-- Sets of lower-case header or parameter names, in which `*` is any text.
local Names = {}

--- In the names of `literals`, which may be left out, a `*` is itself.
function Names.of(patterns, literals)
  local names = { exact = {} }
  for _, name in ipairs(literals or {}) do names.exact[name] = true end
  for _, pattern in ipairs(patterns) do
    local texts = {}
    for text in (pattern .. "*"):gmatch("([^*]*)%*") do texts[#texts + 1] = text end
    if #texts == 1 then names.exact[pattern] = true else names[#names + 1] = texts end
  end
  return names
end

--- Taking each inner text at its first place is never wrong, so nothing is tried twice.
local function fits(texts, name)
  local first, last = texts[1], texts[#texts]
  if name:sub(1, #first) ~= first then return false end
  local used = #first
  for index = 2, #texts - 1 do
    local at = name:find(texts[index], used + 1, true)
    if not at then return false end
    used = at + #texts[index] - 1
  end
  return #name - #last >= used and name:sub(#name - #last + 1) == last
end

function Names.has(names, name)
  if names.exact[name] then return true end
  for index = 1, #names do
    if fits(names[index], name) then return true end
  end
  return false
end

return Names
