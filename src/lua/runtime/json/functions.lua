-- The functions that may end a JSONPath. Each gives nil where it does not apply.
local Path = require("edgec.json.path")
local Value = require("edgec.json.value")

local Functions = {}

--- The shortest text that reads back as the same double.
local function number(value)
  if value ~= value or math.abs(value) == math.huge then return nil end
  for digits = 15, 17 do
    local text = string.format("%." .. digits .. "g", value)
    if tonumber(text) == value then return { kind = "number", text = text } end
  end
end

local function elements(json, value)
  return Value.kind(json, value) == "array" and Value.children(json, value) or {}
end

function Functions.length(json, value)
  local kind = Value.kind(json, value)
  return (kind == "array" or kind == "object") and number(#Value.children(json, value)) or nil
end

Functions.size = Functions.length

function Functions.keys(json, value)
  if Value.kind(json, value) ~= "object" then return nil end
  local keys, _, names = {}, Value.children(json, value)
  for at, name in ipairs(names) do
    keys[at] = { kind = "string", text = name }
  end
  return keys
end

function Functions.first(json, value)
  return elements(json, value)[1]
end

function Functions.last(json, value)
  local list = elements(json, value)
  return list[#list]
end

--- A function of the numbers in an array, which must have some. It also gets the values that they came from.
local function of_numbers(compute)
  return function(json, value)
    local numbers, sources = {}, {}
    for _, element in ipairs(elements(json, value)) do
      local read = Value.kind(json, element) == "number" and tonumber(Value.text(json, element))
      if read then numbers[#numbers + 1], sources[#sources + 1] = read, element end
    end
    return #numbers > 0 and compute(numbers, sources) or nil
  end
end

local function extreme(sign)
  return of_numbers(function(numbers, sources)
    local best = 1
    for at, value in ipairs(numbers) do
      if sign * value > sign * numbers[best] then best = at end
    end
    return sources[best]
  end)
end

local function sum(numbers)
  local total = 0
  for _, value in ipairs(numbers) do
    total = total + value
  end
  return total
end

Functions.min, Functions.max = extreme(-1), extreme(1)
Functions.sum = of_numbers(function(numbers) return number(sum(numbers)) end)
Functions.avg = of_numbers(function(numbers) return number(sum(numbers) / #numbers) end)

Functions.stddev = of_numbers(function(numbers)
  local mean, squares = sum(numbers) / #numbers, 0
  for _, value in ipairs(numbers) do
    squares = squares + (value - mean) ^ 2
  end
  return number(math.sqrt(squares / #numbers))
end)

--- Applies `sum` or its like to an indefinite path's results: to each where they are arrays, otherwise to all at once.
function Functions.aggregate(json, found, apply)
  if Value.kind(json, found[1]) == "array" then return Path.each(json, found, apply) end
  return apply(json, found)
end

return Functions
