-- Formats the numbers of xsl:number.
local Characters = require("edgec.xml.characters")
local Digits = require("edgec.xslt.digits")
local Limits = require("edgec.xml.limits")
local Nodes = require("edgec.xpath.nodes")
local Numbers = require("edgec.xpath.numbers")

local floor = math.floor

local Numbering = {}

local ZEROS = {
  0x30, 0x660, 0x6F0, 0x7C0, 0x966, 0x9E6, 0xA66, 0xAE6, 0xB66, 0xBE6, 0xC66, 0xCE6, 0xD66, 0xE50, 0xED0, 0xF20,
  0x1040, 0x17E0, 0x1810, 0xFF10,
}
local ROMAN = {
  1000, "m", 900, "cm", 500, "d", 400, "cd", 100, "c", 90, "xc", 50, "l", 40, "xl", 10, "x", 9, "ix", 5, "v", 4, "iv",
  1, "i",
}

local function zero_of(character)
  local code = Characters.decode(character, 1)
  for _, zero in ipairs(ZEROS) do
    if code >= zero and code <= zero + 9 then return zero end
  end
  return nil
end

-- A format is tokens of letters and digits, and the text before each and after the last.
local function parsed(format)
  local tokens, between, inside = {}, { "" }, false
  for character in Digits.characters(format) do
    local zero = zero_of(character)
    if zero or character:find("^[A-Za-z]") then
      if not inside then tokens[#tokens + 1], between[#between + 1] = { text = "", width = 0 }, "" end
      local token = tokens[#tokens]
      token.text, token.zero, token.width = token.text .. character, zero, zero and token.width + 1 or 0
      inside = true
    else
      between[#between], inside = between[#between] .. character, false
    end
  end
  if #tokens == 0 then return { tokens = { { width = 1 } }, between = { format, format } } end
  return { tokens = tokens, between = between }
end

local function alphabetic(number)
  local letters = ""
  while number > 0 do
    letters, number = string.char(97 + (number - 1) % 26) .. letters, floor((number - 1) / 26)
  end
  return letters
end

local function roman(number)
  local letters = ""
  for index = 1, #ROMAN, 2 do
    letters, number = letters .. ROMAN[index + 1]:rep(floor(number / ROMAN[index])), number % ROMAN[index]
  end
  return letters
end

local function written(number, token, separator, size)
  local text = token.text
  local beyond = (text == "a" or text == "A") and 1e15 or (text == "i" or text == "I") and 4000 or 0
  if number >= 1 and number < beyond then
    local letters = (text:lower() == "a" and alphabetic or roman)(number)
    return text == text:lower() and letters or letters:upper()
  end
  local digits = Numbers.format(number)
  local separates = size and size >= 1 and function(place) return place % size == 0 end
  return Digits.written(("0"):rep(token.width - #digits) .. digits, token.zero or 48, separator, separates)
end

function Numbering.list(doc, numbers, format, separator, size)
  local formats = Nodes.memo(doc, parsed)
  Limits.spend(doc, (50 + #format) * (#numbers + 1) + (formats[format] and 0 or #format * #format))
  formats[format] = formats[format] or parsed(format)
  local tokens, between = formats[format].tokens, formats[format].between
  local text = between[1]
  for index = 1, #numbers do
    local place = math.min(index, #tokens)
    if index > 1 then text = text .. (place > 1 and between[place] or ".") end
    text = text .. written(numbers[index], tokens[place], separator, size)
  end
  Limits.spend_bytes(doc, #text)
  return text .. between[#between]
end

-- What is not a number from zero up is printed plainly.
function Numbering.value(doc, value, format, separator, size)
  local number = Numbers.round(value)
  if number >= 0 and number < math.huge then return Numbering.list(doc, { number }, format, separator, size) end
  return Numbers.format(value)
end

return Numbering
