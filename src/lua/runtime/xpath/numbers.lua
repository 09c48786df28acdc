-- XPath's numbers: doubles, read and written without an exponent.
local Characters = require("edgec.xml.characters")

local byte, floor, format, huge = string.byte, math.floor, string.format, math.huge

local Numbers = {}

local NAN = 0 / 0

function Numbers.parse(text)
  local digits, points, spaces_since = 0, 0, false
  local start = Characters.SPACE[byte(text)] and Characters.skip_space(text, 1) or 1
  for at = byte(text, start) == 45 and start + 1 or start, #text do
    local code = byte(text, at)
    if code >= 48 and code <= 57 and not spaces_since then
      digits = digits + 1
    elseif code == 46 and not spaces_since then
      points = points + 1
    elseif Characters.SPACE[code] then
      spaces_since = true
    else
      return NAN
    end
  end
  return digits > 0 and points <= 1 and tonumber(text) or NAN
end

-- The fewest digits that read back as this positive number, and how many of them stand before the point.
function Numbers.digits(number)
  local text
  for precision = number < 1e-307 and 0 or 14, 16 do
    text = format("%." .. precision .. "e", number)
    if tonumber(text) == number then break end
  end
  local mark = text:find("e", 1, true)
  local stop = mark - 1
  while byte(text, stop) == 48 do
    stop = stop - 1
  end
  return text:sub(1, 1) .. text:sub(3, stop), tonumber(text:sub(mark + 1)) + 1
end

function Numbers.format(number)
  if number == floor(number) and number > -1e15 and number < 1e15 then return format("%d", number) end
  if number ~= number then return "NaN" end
  local size = math.abs(number)
  if size >= 1e-4 and size < 1e14 then
    local text = format("%.15g", number)
    if tonumber(text) == number then return text end
  end
  local sign = number < 0 and "-" or ""
  if size == huge then return sign .. "Infinity" end
  local digits, whole = Numbers.digits(size)
  if whole <= 0 then return sign .. "0." .. ("0"):rep(-whole) .. digits end
  if whole >= #digits then return sign .. digits .. ("0"):rep(whole - #digits) end
  return sign .. digits:sub(1, whole) .. "." .. digits:sub(whole + 1)
end

function Numbers.is_true(number)
  return number ~= 0 and number == number
end

-- Halves go up. Adding 0.5 first would be wrong for the double just below it.
function Numbers.round(number)
  local below = floor(number)
  return number - below >= 0.5 and math.ceil(number) or below
end

function Numbers.remainder(a, b)
  if a > 0 and b > 0 and a < 2 ^ 31 and b < 2 ^ 31 and a == floor(a) and b == floor(b) then return a % b end
  return math.fmod(a, b)
end

return Numbers
