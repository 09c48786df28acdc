-- The comparisons of conditions. A value is text, or nil when it is unset.
local Decimal = require("edgec.json.decimal")

local Compare = {}

--- The text as Decimal reads it, or nil when it is no number. `tonumber` alone would also take "0x10" and "nan".
local function number(text)
  local sign, whole, fraction, after = text:match("^([+-]?)(%d*)%.?(%d*)()")
  local rest = text:sub(after)
  if whole == "" and fraction == "" or rest ~= "" and not rest:find("^[eE][+-]?%d+$") then return nil end
  return (sign == "-" and "-0" or "0") .. whole .. "." .. fraction .. "0" .. rest
end

local function order(a, b)
  local number_a, number_b = number(a), number(b)
  if number_a and number_b then return Decimal.compare(number_a, number_b) end
  return a == b and 0 or a < b and -1 or 1
end

function Compare.equals_number(a, b)
  return a ~= nil and order(a, b) == 0
end

function Compare.equals_boolean(a, b)
  return a ~= nil and a:lower() == b
end

function Compare.greater(a, b)
  return a ~= nil and b ~= nil and order(a, b) > 0
end

function Compare.at_least(a, b)
  if a == nil or b == nil then return a == b end
  return order(a, b) >= 0
end

function Compare.less(a, b)
  if a == nil or b == nil then return b ~= nil end
  return order(a, b) < 0
end

function Compare.at_most(a, b)
  if a == nil or b == nil then return a == nil end
  return order(a, b) <= 0
end

function Compare.starts_with(a, b)
  return a ~= nil and b ~= nil and a:sub(1, #b) == b
end

--- Applies a pattern's test, which an unset value or pattern never passes.
function Compare.passes(test, subject, pattern)
  return test ~= nil and subject ~= nil and pattern ~= nil and test(subject, pattern)
end

return Compare
