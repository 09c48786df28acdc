-- xsl:sort. The sort is stable, so several keys are applied one by one, from the last to the first.
local new_table = require("table.new")
local Characters = require("edgec.xml.characters")
local Limits = require("edgec.xml.limits")
local Sorting = require("edgec.xpath.sorting")
local Values = require("edgec.xpath.values")

local Sort = {}

-- For U+00C0 to U+00FF: the plain letters, and the accent's rank.
local LETTERS = "a a a a a a ae c e e e e i i i i d n o o o o o * o u u u u y th ss "
  .. "a a a a a a ae c e e e e i i i i d n o o o o o / o u u u u y th y"
local ACCENTS = "2136549721352135962136509213519921365497213521359621365092135195"
local PLAIN, ACCENT = {}, {}
do
  local code = 0xC0
  for letters in LETTERS:gmatch("%S+") do
    PLAIN[Characters.encode(code)], ACCENT[Characters.encode(code)] = letters, ACCENTS:sub(code - 0xBF, code - 0xBF)
    code = code + 1
  end
end
local LATIN_1, UPPER_CASE = "\195[\128-\191]", "[A-Z\128-\158]"

-- English order: by letter, then by accent, then by case.
local function collation_key(doc, text, case_order)
  Limits.spend(doc, 50 + 10 * #text)
  local upper = case_order == "upper-first" and "\1" or "\3"
  return text:gsub(LATIN_1, PLAIN):lower() .. "\0" .. text:gsub("[^\128-\255]", "0"):gsub(LATIN_1, ACCENT):lower()
    .. "\0" .. text:gsub(UPPER_CASE, upper):gsub("[^\1\3]", "\2")
end

-- NaN comes before every number.
local function numeric_key(number)
  return number ~= number and -math.huge or math.max(number, -1.7976931348623157e308)
end

local function check(value, one, other)
  if value ~= one and value ~= other then error("xsl:sort wants " .. one .. " or " .. other, 0) end
end

local function reversed(list)
  for low = 1, #list / 2 do
    local high = #list + 1 - low
    list[low], list[high] = list[high], list[low]
  end
  return list
end

local function sorted_by(doc, places, nodes, sort)
  check(sort.data_type, "text", "number")
  check(sort.order, "ascending", "descending")
  check(sort.case_order or "lower-first", "lower-first", "upper-first")
  local size, key_of, keys, bytes = #nodes, sort.key, new_table(#nodes, 0), 0
  for position = 1, size do
    local value = key_of(nodes[position], position, size)
    if sort.data_type == "number" then
      keys[position] = numeric_key(Values.to_number(doc, value))
    else
      local text = Values.to_string(doc, value)
      keys[position], bytes = sort.case_order and collation_key(doc, text, sort.case_order) or text, bytes + #text
    end
  end
  Limits.spend(doc, (size + bytes / 64) * math.log(size + 2) * 2)
  if sort.order == "ascending" then return Sorting.sorted(places, keys) end
  return reversed(Sorting.sorted(reversed(places), keys))
end

-- Each sort has `key(node, position, size)`, `data_type`, `order` and, for English order, `case_order`.
function Sort.sorted(doc, nodes, sorts)
  local places = new_table(#nodes, 0)
  for position = 1, #nodes do
    places[position] = position
  end
  for index = #sorts, 1, -1 do
    places = sorted_by(doc, places, nodes, sorts[index])
  end
  for position = 1, #nodes do
    places[position] = nodes[places[position]]
  end
  return places
end

return Sort
