-- Output encodings. Any other than these is taken as ASCII, with character references for the rest.
local Characters = require("edgec.xml.characters")
local Escaping = require("edgec.xml.escaping")

local char, floor = string.char, math.floor

local Encoding = {}

local HIGHEST = { utf8 = false, utf16 = false, iso88591 = 255, latin1 = 255 }

local function plain_name(encoding)
  return (encoding:lower():gsub("-", ""))
end

-- The largest code point that the encoding holds; false if it holds all.
function Encoding.highest(encoding)
  local highest = HIGHEST[plain_name(encoding)]
  return highest == nil and 127 or highest
end

local function code_unit(unit)
  return char(floor(unit / 256), unit % 256)
end

local function utf16(character)
  local code = Characters.decode(character, 1)
  if code < 0x10000 then return code_unit(code) end
  return code_unit(0xD800 + floor((code - 0x10000) / 1024)) .. code_unit(0xDC00 + code % 1024)
end

-- UTF-8 text as bytes of the encoding.
function Encoding.bytes(text, encoding)
  if plain_name(encoding) == "utf16" then return "\254\255" .. text:gsub(".[\128-\191]*", utf16) end
  local highest = Encoding.highest(encoding)
  if not highest then return text end
  return (text:gsub(Escaping.WIDE_CHARACTER, function(character)
    local code = Characters.decode(character, 1)
    if code > highest then error(string.format("U+%04X cannot be written in %s", code, encoding), 0) end
    return char(code)
  end))
end

return Encoding
