-- Turns a document's bytes into UTF-8 with \n line ends, and reads its XML declaration.
local buffer = require("string.buffer")
local Characters = require("edgec.xml.characters")

local byte, find, sub = string.byte, string.find, string.sub

local Decoding = {}

local WINDOWS_1252 = {
  0x20AC, 0x81, 0x201A, 0x192, 0x201E, 0x2026, 0x2020, 0x2021, 0x2C6, 0x2030, 0x160, 0x2039, 0x152, 0x8D, 0x17D, 0x8F,
  0x90, 0x2018, 0x2019, 0x201C, 0x201D, 0x2022, 0x2013, 0x2014, 0x2DC, 0x2122, 0x161, 0x203A, 0x153, 0x9D, 0x17E, 0x178,
}
local FROM_LATIN_1, FROM_WINDOWS_1252 = {}, {}
for code = 128, 255 do
  FROM_LATIN_1[string.char(code)] = Characters.encode(code)
  FROM_WINDOWS_1252[string.char(code)] = Characters.encode(WINDOWS_1252[code - 127] or code)
end
local SINGLE_BYTE = {
  iso88591 = FROM_LATIN_1, latin1 = FROM_LATIN_1, l1 = FROM_LATIN_1,
  windows1252 = FROM_WINDOWS_1252, cp1252 = FROM_WINDOWS_1252,
}

local function from_utf16(bytes, start, big_endian)
  if #bytes % 2 == 1 then error("the UTF-16 text is cut off", 0) end
  local text, high = buffer.new(), nil
  for at = start, #bytes, 2 do
    local a, b = byte(bytes, at, at + 1)
    local unit = big_endian and a * 256 + b or b * 256 + a
    if (high ~= nil) ~= (unit >= 0xDC00 and unit <= 0xDFFF) then error("the UTF-16 text has a lone surrogate", 0) end
    if high then
      text:put(Characters.encode(0x10000 + (high - 0xD800) * 1024 + unit - 0xDC00))
      high = nil
    elseif unit >= 0xD800 and unit <= 0xDBFF then
      high = unit
    else
      text:put(Characters.encode(unit))
    end
  end
  if high then error("the UTF-16 text is cut off", 0) end
  return text:tostring()
end

local function from_named(bytes, encoding)
  local name = encoding:lower():gsub("[-_]", "")
  -- Programs often label text UTF-16 and then send it as UTF-8. Real UTF-16 never comes this far.
  if name == "utf8" or find(name, "^utf16") then return bytes end
  if SINGLE_BYTE[name] then return (bytes:gsub("[\128-\255]", SINGLE_BYTE[name])) end
  local extends_ascii = find(name, "ascii$") or find(name, "^iso8859") or find(name, "^windows125")
  if extends_ascii and not find(bytes, "[\128-\255]") then return bytes end
  error("the text cannot be read as " .. sub(encoding, 1, 40):gsub("[^ -~]", "?"), 0)
end

local function pseudo_attribute(text, at, name, pattern)
  local _, stop, _, value = find(text, "^[ \t\r\n]+" .. name .. "[ \t\r\n]*=[ \t\r\n]*([\"'])(" .. pattern .. ")%1", at)
  return stop and stop + 1 or at, value
end

-- The position after the XML declaration, and the encoding that it names.
local function declaration(text)
  if sub(text, 1, 5) ~= "<?xml" or not Characters.SPACE[byte(text, 6)] then return 1, nil end
  local at, version = pseudo_attribute(text, 6, "version", "1%.%d+")
  local encoding, standalone
  at, encoding = pseudo_attribute(text, at, "encoding", "%a[%w._-]*")
  at, standalone = pseudo_attribute(text, at, "standalone", "%l+")
  at = Characters.skip_space(text, at)
  if not version or sub(text, at, at + 1) ~= "?>" or (standalone and standalone ~= "yes" and standalone ~= "no") then
    error("the XML declaration is malformed", 0)
  end
  return at + 2, encoding
end

function Decoding.to_utf8(bytes, charset)
  local mark = sub(bytes, 1, 2)
  if mark == "\254\255" or mark == "\255\254" then return from_utf16(bytes, 3, mark == "\254\255") end
  if byte(mark, 1) == 0 or byte(mark, 2) == 0 then return from_utf16(bytes, 1, byte(mark, 1) == 0) end
  if sub(bytes, 1, 3) == "\239\187\191" then return sub(bytes, 4) end
  local encoding = charset ~= "" and charset or select(2, declaration(bytes))
  return encoding and from_named(bytes, encoding) or bytes
end

local function with_plain_line_ends(text)
  local at, found = 1, find(text, "\r", 1, true)
  if not found then return text end
  local plain = buffer.new(#text)
  while found do
    plain:put(sub(text, at, found - 1))
    if byte(text, found + 1) ~= 10 then plain:put("\n") end
    at = found + 1
    found = find(text, "\r", at, true)
  end
  return plain:put(sub(text, at)):tostring()
end

-- The text, and where it goes on after the declaration. As in RFC 7303, a byte-order mark outranks the charset,
-- which outranks the declaration.
function Decoding.text_of(bytes, charset)
  local text = with_plain_line_ends(Decoding.to_utf8(bytes, charset))
  if Characters.first_illegal(text) then
    error("the text holds bytes that are not in its encoding, or a character that XML forbids", 0)
  end
  return text, (declaration(text))
end

return Decoding
