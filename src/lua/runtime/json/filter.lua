-- The operators of Jayway's filters. A missing operand is nil, and equals nothing.
local Decimal = require("edgec.json.decimal")
local Document = require("edgec.json.document")
local Value = require("edgec.json.value")

local kind_of, text_of = Value.kind, Value.text

local Filter = {}

--- A variable outside quotes is a number, a boolean or null where it reads as one, and otherwise a string.
function Filter.variable(text)
  local kind = (text == "true" or text == "false") and "boolean" or text == "null" and "null"
  return { kind = kind or Decimal.key(text) and "number" or "string", text = text }
end

--- An operand that every item is tested against. As a table it can keep what `key_of` and `keys_in` work out.
function Filter.fixed(json, value)
  if type(value) ~= "number" then return value end
  if json.spans[value] == 0 then return { kind = kind_of(json, value), text = text_of(json, value) } end
  local children, names = Document.children(json, value)
  children.names = names
  return children
end

function Filter.exists(value)
  return value ~= nil and (type(value) == "number" or value.kind ~= nil or value.names ~= nil or #value > 0)
end

--- A text that is the same for values of one type that are equal, at any depth.
local function key_of(json, value)
  if type(value) == "table" and value.key then return value.key end
  local kind = kind_of(json, value)
  local key
  if kind == "array" or kind == "object" then
    local keys, children, names = {}, Value.children(json, value)
    for at, child in ipairs(children) do
      keys[at] = (names and #names[at] .. ":" .. names[at] or "") .. key_of(json, child)
    end
    if names then table.sort(keys) end
    key = table.concat(keys)
  else
    key = kind == "number" and Decimal.key(text_of(json, value)) or text_of(json, value)
  end
  key = kind .. #key .. ":" .. key
  Document.spend(json, #key / Document.COST_OF_ITEM)
  if type(value) == "table" then value.key = key end
  return key
end

--- The text of a scalar. A fixed one is paid for at each use, since the document decides how long it is.
local function scalar_text(json, value)
  local text = text_of(json, value)
  if type(value) == "table" then Document.spend(json, #text / Document.COST_OF_ITEM) end
  return text
end

function Filter.identical(json, a, b)
  local kind = kind_of(json, a)
  if not kind or kind ~= kind_of(json, b) then return false end
  if kind == "array" or kind == "object" then return key_of(json, a) == key_of(json, b) end
  if kind == "number" then return Decimal.compare(scalar_text(json, a), scalar_text(json, b)) == 0 end
  return text_of(json, a) == text_of(json, b)
end

--- Like `identical`, but a number also equals a string that spells it.
function Filter.equal(json, a, b)
  local kind_a, kind_b = kind_of(json, a), kind_of(json, b)
  if kind_a == "number" and kind_b == "string" or kind_a == "string" and kind_b == "number" then
    return Decimal.key(scalar_text(json, a)) == Decimal.key(scalar_text(json, b))
  end
  return Filter.identical(json, a, b)
end

--- Only two numbers or two strings have an order. Any others give NaN, with which every comparison is false.
local function order(json, a, b)
  local kind = kind_of(json, a)
  if kind ~= kind_of(json, b) or kind ~= "number" and kind ~= "string" then return 0 / 0 end
  a, b = scalar_text(json, a), scalar_text(json, b)
  if kind == "number" then return Decimal.compare(a, b) end
  return a == b and 0 or a < b and -1 or 1
end

function Filter.less(json, a, b) return order(json, a, b) < 0 end
function Filter.at_most(json, a, b) return order(json, a, b) <= 0 end
function Filter.greater(json, a, b) return order(json, a, b) > 0 end
function Filter.at_least(json, a, b) return order(json, a, b) >= 0 end

--- The key under which a value equals one of the other type: a string's as a number, and a number's own.
local function numeric_key(json, value)
  local kind = kind_of(json, value)
  return (kind == "string" or kind == "number") and Decimal.key(scalar_text(json, value)), kind
end

local function keys_in(json, list)
  if type(list) == "table" and list.keys then return list.keys end
  local keys = {}
  for _, element in ipairs((Value.children(json, list))) do
    local number, kind = numeric_key(json, element)
    keys[key_of(json, element)] = true
    if number then keys[(kind == "string" and "equals number " or "equals string ") .. number] = true end
  end
  if type(list) == "table" then list.keys = keys end
  return keys
end

local function has(json, keys, value)
  if keys[key_of(json, value)] then return true end
  local number, kind = numeric_key(json, value)
  return number and keys["equals " .. kind .. " " .. number] or false
end

function Filter.is_in(json, value, list)
  return value ~= nil and kind_of(json, list) == "array" and has(json, keys_in(json, list), value)
end

--- How many of the first array's elements are in the second, and how many are not; or nil unless both are arrays.
local function overlap(json, a, b)
  if kind_of(json, a) ~= "array" or kind_of(json, b) ~= "array" then return nil end
  local keys, elements, shared = keys_in(json, b), Value.children(json, a), 0
  Document.spend(json, Document.COST_OF_ITEM * #elements)
  for _, element in ipairs(elements) do
    if has(json, keys, element) then shared = shared + 1 end
  end
  return shared, #elements - shared
end

function Filter.subset_of(json, a, b) return select(2, overlap(json, a, b)) == 0 end
function Filter.has_all(json, a, b) return Filter.subset_of(json, b, a) end
function Filter.any_of(json, a, b) return (overlap(json, a, b) or 0) > 0 end
function Filter.none_of(json, a, b) return overlap(json, a, b) == 0 end

function Filter.contains(json, whole, part)
  if kind_of(json, whole) ~= "string" then return Filter.is_in(json, part, whole) end
  if kind_of(json, part) ~= "string" then return false end
  whole, part = text_of(json, whole), text_of(json, part)
  -- Both may come from the document, and at worst the search compares the part at every place.
  Document.spend(json, #whole * (1 + #part / 64))
  return whole:find(part, 1, true) ~= nil
end

--- An array's length, or a string's in UTF-16 units as in Java.
local function size_of(json, value)
  local kind = kind_of(json, value)
  if kind == "array" then return #Value.children(json, value) end
  if kind ~= "string" then return nil end
  local text = scalar_text(json, value)
  return select(2, text:gsub("[^\x80-\xBF]", "")) + select(2, text:gsub("[\xF0-\xF4]", ""))
end

function Filter.has_size(json, value, size)
  return kind_of(json, size) == "number" and (size_of(json, value) or false) == tonumber(scalar_text(json, size))
end

function Filter.is_empty(json, value, wanted)
  local size = size_of(json, value)
  return size ~= nil and kind_of(json, wanted) == "boolean" and tostring(size == 0) == text_of(json, wanted)
end

--- Whether a string, number or boolean matches a regex, or any such element of an array does.
function Filter.matches(json, value, matches)
  local candidates = kind_of(json, value) == "array" and Value.children(json, value) or { value }
  for _, candidate in ipairs(candidates) do
    local kind = kind_of(json, candidate)
    Document.spend(json, 1)
    if (kind == "string" or kind == "number" or kind == "boolean") and matches(scalar_text(json, candidate)) then
      return true
    end
  end
  return false
end

return Filter
