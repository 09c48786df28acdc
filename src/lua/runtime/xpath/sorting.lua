-- A stable merge sort. table.sort is not stable, is not compiled by the JIT, and takes quadratic time on some inputs.
local new_table = require("table.new")

local Sorting = {}

local function merge(from, to, start, middle, stop, keys)
  local left, right = start, middle
  for at = start, stop do
    local a, b = from[left], from[right]
    local takes_right = left >= middle
    if not takes_right and right <= stop then
      if keys then takes_right = keys[b] < keys[a] else takes_right = b < a end
    end
    if takes_right then
      to[at], right = b, right + 1
    else
      to[at], left = a, left + 1
    end
  end
end

-- The items in rising order of keys[item], or of themselves. The list that was given is used up.
function Sorting.sorted(items, keys)
  local size, width = #items, 1
  local spare = new_table(size, 0)
  while width < size do
    for start = 1, size, 2 * width do
      merge(items, spare, start, start + width, math.min(start + 2 * width - 1, size), keys)
    end
    items, spare, width = spare, items, 2 * width
  end
  return items
end

return Sorting
