-- Prints a moment in UTC, by a Java SimpleDateFormat pattern that was parsed when compiling.
local Time = {}

local DAY_MS = 86400000
local LAST_MS = 253402300799999 -- the end of the year 9999

local DAYS = { "Sunday", "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday" }
local MONTHS = {
  "January", "February", "March", "April", "May", "June",
  "July", "August", "September", "October", "November", "December",
}

local function padded(number, width)
  local digits = tostring(number)
  return string.rep("0", width - #digits) .. digits
end

local function named(name, width)
  return width >= 4 and name or name:sub(1, 3)
end

local function year(number, width)
  return padded(width == 2 and number % 100 or number, width)
end

--- The Saturday that ends the week. As in the US locale, it decides which year the week belongs to.
local function week_end(date)
  return os.date("!*t", date.seconds + (7 - date.wday) * DAY_MS / 1000)
end

local function month(date, width)
  return width >= 3 and named(MONTHS[date.month], width) or padded(date.month, width)
end

local FIELDS = {
  G = function() return "AD" end,
  y = function(date, width) return year(date.year, width) end,
  Y = function(date, width) return year(week_end(date).year, width) end,
  M = month,
  L = month,
  w = function(date, width) return padded(math.ceil(week_end(date).yday / 7), width) end,
  D = function(date, width) return padded(date.yday, width) end,
  d = function(date, width) return padded(date.day, width) end,
  E = function(date, width) return named(DAYS[date.wday], width) end,
  u = function(date, width) return padded((date.wday + 5) % 7 + 1, width) end,
  a = function(date) return date.hour < 12 and "AM" or "PM" end,
  H = function(date, width) return padded(date.hour, width) end,
  k = function(date, width) return padded((date.hour + 23) % 24 + 1, width) end,
  K = function(date, width) return padded(date.hour % 12, width) end,
  h = function(date, width) return padded((date.hour + 11) % 12 + 1, width) end,
  m = function(date, width) return padded(date.min, width) end,
  s = function(date, width) return padded(date.sec, width) end,
  S = function(date, width) return padded(date.milliseconds, width) end,
  z = function(_, width) return width >= 4 and "Coordinated Universal Time" or "UTC" end,
  Z = function() return "+0000" end,
  X = function() return "Z" end,
}

--- `pattern` lists text and `{ letter, width }` pairs. `count` is a whole number of `unit_ms` since 1970, as text.
function Time.format(pattern, count, unit_ms)
  local milliseconds = pattern and count:find("^%d+$") and tonumber(count) * unit_ms
  if not milliseconds or milliseconds > LAST_MS then return nil end
  local seconds = math.floor(milliseconds / 1000)
  local date, pieces = os.date("!*t", seconds), {}
  date.seconds, date.milliseconds = seconds, milliseconds % 1000
  for index, piece in ipairs(pattern) do
    pieces[index] = type(piece) == "string" and piece or FIELDS[piece[1]](date, piece[2])
  end
  return table.concat(pieces)
end

return Time
