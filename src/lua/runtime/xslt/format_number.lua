-- format-number(). A half goes to the even digit, judged on the number's shortest decimal form.
-- src/syntax/xslt/picture.ts judges a constant picture alike, when it is compiled.
local Characters = require("edgec.xml.characters")
local Digits = require("edgec.xslt.digits")
local Limits = require("edgec.xml.limits")
local Nodes = require("edgec.xpath.nodes")
local Numbers = require("edgec.xpath.numbers")

local FormatNumber = {}

local DEFAULTS = {
  ["decimal-separator"] = ".", ["grouping-separator"] = ",", infinity = "Infinity", ["minus-sign"] = "-", NaN = "NaN",
  percent = "%", ["per-mille"] = "\226\128\176", ["zero-digit"] = "0", digit = "#", ["pattern-separator"] = ";",
}
local LONGEST_PICTURE = 1000

local function malformed(why)
  error("a picture of format-number() " .. why, 0)
end

-- `digits` runs away from the point. Where they may, separators at even steps go on beyond those that are written.
local function grouping(digits, may_go_on)
  local places, first, is_regular, count = {}, nil, may_go_on, 0
  for at in digits:gmatch("(),") do
    local place = at - 1 - count
    first, count = first or place, count + 1
    places[place], is_regular = true, is_regular and place == first * count
  end
  return first and function(place) return is_regular and place % first == 0 or places[place] end
end

-- `mask` is the digits and separators, in their default symbols.
local function finished(part)
  if not part.mask:find("[#0]") then malformed("has a part without digits") end
  local whole, fraction = part.mask:match("^([^.]*)%.?(.*)$")
  local is_in_order = whole:gsub(",", ""):find("^#*0*$") and fraction:gsub(",", ""):find("^0*#*$")
  if not is_in_order or whole:find(",$") or fraction:find("^,") or fraction:find(",$") then
    malformed("has its digits out of order")
  end
  part.least_whole, part.separates = select(2, whole:gsub("0", "")), grouping(whole:reverse(), true)
  part.least_fraction, part.most_fraction = select(2, fraction:gsub("0", "")), select(2, fraction:gsub("[#0]", ""))
  part.separates_fraction = grouping(fraction, false)
  return part
end

local function parsed(picture, symbols)
  local marks = {
    [symbols.digit] = "#", [symbols["zero-digit"]] = "0",
    [symbols["grouping-separator"]] = ",", [symbols["decimal-separator"]] = ".",
  }
  local shifts = { [symbols.percent] = 2, [symbols["per-mille"]] = 3 }
  local parts, part = {}, { prefix = "", mask = "", suffix = "" }
  for character in Digits.characters(picture .. symbols["pattern-separator"]) do
    if character == symbols["pattern-separator"] then
      parts[#parts + 1], part = finished(part), { prefix = "", mask = "", suffix = "" }
    elseif marks[character] then
      if part.suffix ~= "" then malformed("has text among its digits") end
      part.mask = part.mask .. marks[character]
    else
      if shifts[character] and part.shift then malformed("has two percent or per-mille signs") end
      local side = part.mask == "" and "prefix" or "suffix"
      part[side], part.shift = part[side] .. character, part.shift or shifts[character]
    end
  end
  if #parts > 2 then malformed("has more than two parts") end
  parts[2] = parts[2] or setmetatable({ prefix = symbols["minus-sign"] .. parts[1].prefix }, { __index = parts[1] })
  parts.symbols, parts.zero = symbols, Characters.decode(symbols["zero-digit"], 1)
  return parts
end

local function picture_of(doc, picture, name)
  local declared = doc.sheet.decimal_formats[name]
    or name == "" and DEFAULTS or error("the decimal format '" .. name:sub(1, 100) .. "' is not declared", 0)
  local pictures = Nodes.memo(doc, declared)
  if not pictures[picture] then
    if #picture > LONGEST_PICTURE then malformed("is too long") end
    Limits.spend(doc, 500 + 20 * #picture)
    local symbols = setmetatable({}, { __index = function(_, key) return declared[key] or DEFAULTS[key] end })
    pictures[picture] = parsed(picture, symbols)
  end
  return pictures[picture]
end

local function incremented(digits)
  local at = #digits
  while digits:byte(at) == 57 do
    at = at - 1
  end
  local raised = at == 0 and "1" or digits:sub(1, at - 1) .. string.char(digits:byte(at) + 1)
  return raised .. ("0"):rep(#digits - at)
end

-- The digits of the number times 10^places, as a whole number. Zero has none.
local function rounded(number, places)
  if number == 0 then return "" end
  local digits, whole = Numbers.digits(number)
  local length = whole + places
  if length >= #digits then return digits .. ("0"):rep(length - #digits) end
  if length < 0 then return "" end
  local kept, following = digits:sub(1, length), digits:byte(length + 1)
  local is_odd = length > 0 and digits:byte(length) % 2 == 1
  return (following > 53 or following == 53 and (is_odd or #digits > length + 1)) and incremented(kept) or kept
end

function FormatNumber.format(doc, number, picture, name)
  local parts = picture_of(doc, picture, name)
  local symbols, part = parts.symbols, parts[(number < 0 or 1 / number < 0) and 2 or 1]
  Limits.spend(doc, 300 + #picture)
  if number ~= number then return symbols.NaN end
  if math.abs(number) == math.huge then return part.prefix .. symbols.infinity .. part.suffix end
  local places = part.most_fraction
  local digits = rounded(math.abs(number), places + (part.shift or 0))
  digits = ("0"):rep(part.least_whole + places - #digits) .. digits
  local point, stop = #digits - places, #digits
  while stop > point + part.least_fraction and digits:byte(stop) == 48 do
    stop = stop - 1
  end
  local whole = stop == 0 and "0" or digits:sub(1, point)
  local text = Digits.written(whole, parts.zero, symbols["grouping-separator"], part.separates)
  if stop > point then
    local separates = part.separates_fraction and function(left) return part.separates_fraction(stop - point - left) end
    text = text .. symbols["decimal-separator"]
      .. Digits.written(digits:sub(point + 1, stop), parts.zero, symbols["grouping-separator"], separates)
  end
  return part.prefix .. text .. part.suffix
end

return FormatNumber
