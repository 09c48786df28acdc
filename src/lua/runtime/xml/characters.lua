-- XML's characters and names, in UTF-8.
local byte, char, floor = string.byte, string.char, math.floor

local Characters = {}

Characters.SPACE = { [9] = true, [10] = true, [13] = true, [32] = true }
local SPACE = Characters.SPACE

local NAME_BYTE = {}
for code = 0, 255 do
  NAME_BYTE[code] = code >= 128 or char(code):find("[A-Za-z0-9_:.-]") ~= nil
end

local WIDE_NAME_START = {
  0xC0, 0xD6, 0xD8, 0xF6, 0xF8, 0x2FF, 0x370, 0x37D, 0x37F, 0x1FFF, 0x200C, 0x200D, 0x2070, 0x218F,
  0x2C00, 0x2FEF, 0x3001, 0xD7FF, 0xF900, 0xFDCF, 0xFDF0, 0xFFFD, 0x10000, 0xEFFFF,
}
local NAME_REST_ONLY = { 0x2D, 0x2E, 0x30, 0x39, 0xB7, 0xB7, 0x300, 0x36F, 0x203F, 0x2040 }

local function within(ranges, code)
  for index = 1, #ranges, 2 do
    if code <= ranges[index + 1] then return code >= ranges[index] end
  end
  return false
end

-- The code point at a position of valid UTF-8, and the position after it.
function Characters.decode(text, at)
  local a, b, c, d = byte(text, at, at + 3)
  if a < 0xC0 then return a, at + 1 end
  if a < 0xE0 then return (a - 0xC0) * 64 + b - 0x80, at + 2 end
  if a < 0xF0 then return (a - 0xE0) * 4096 + (b - 0x80) * 64 + c - 0x80, at + 3 end
  return (a - 0xF0) * 262144 + (b - 0x80) * 4096 + (c - 0x80) * 64 + d - 0x80, at + 4
end

function Characters.encode(code)
  if code < 0x80 then return char(code) end
  local low = 0x80 + code % 64
  if code < 0x800 then return char(0xC0 + floor(code / 64), low) end
  local middle = 0x80 + floor(code / 64) % 64
  if code < 0x10000 then return char(0xE0 + floor(code / 4096), middle, low) end
  return char(0xF0 + floor(code / 262144), 0x80 + floor(code / 4096) % 64, middle, low)
end

function Characters.is_allowed(code)
  if code < 0x20 then return SPACE[code] == true end
  return code <= 0xD7FF or (code >= 0xE000 and code <= 0xFFFD) or (code >= 0x10000 and code <= 0x10FFFF)
end

local SMALLEST_OF_LENGTH = { 0, 0x80, 0x800, 0x10000 }

local function wide_length(text, at, lead)
  if lead < 0xC2 or lead > 0xF4 then return nil end
  local length = lead < 0xE0 and 2 or lead < 0xF0 and 3 or 4
  if at + length - 1 > #text then return nil end
  local second, final = byte(text, at + 1), byte(text, at + length - 1)
  local third = length == 4 and byte(text, at + 2) or final
  if second < 0x80 or second > 0xBF or third < 0x80 or third > 0xBF or final < 0x80 or final > 0xBF then return nil end
  local code = Characters.decode(text, at)
  return code >= SMALLEST_OF_LENGTH[length] and Characters.is_allowed(code) and length or nil
end

local PLAIN = {}
for code = 0, 255 do
  PLAIN[code] = (code >= 32 and code < 128) or SPACE[code] == true
end

-- Where the text stops being UTF-8 for characters that XML allows, if anywhere.
function Characters.first_illegal(text)
  local checked = 0
  for at = 1, #text do
    local code = byte(text, at)
    if not PLAIN[code] and at > checked then
      local length = wide_length(text, at, code)
      if not length then return at end
      checked = at + length - 1
    end
  end
  return nil
end

function Characters.skip_space(text, at)
  while SPACE[byte(text, at)] do
    at = at + 1
  end
  return at
end

function Characters.trimmed(text)
  local stop = #text
  while SPACE[byte(text, stop)] do
    stop = stop - 1
  end
  return text:sub(Characters.skip_space(text, 1), stop)
end

function Characters.is_blank(text)
  return Characters.skip_space(text, 1) > #text
end

-- Stops at the first byte that no name can hold. What it skipped may still be no name.
function Characters.skip_name(text, at)
  while NAME_BYTE[byte(text, at)] do
    at = at + 1
  end
  return at
end

-- Whether the text is a name without a colon.
function Characters.is_local_name(text)
  local at = 1
  while at <= #text do
    local code, after = Characters.decode(text, at)
    if within(NAME_REST_ONLY, code) then
      if at == 1 then return false end
    elseif code == 58 or not (code < 128 and NAME_BYTE[code] or within(WIDE_NAME_START, code)) then
      return false
    end
    at = after
  end
  return at > 1
end

-- The prefix ("" for none) and local part of a qualified name, or nothing if the text is not one.
function Characters.split_name(name)
  local colon = name:find(":", 1, true)
  local prefix, localname = colon and name:sub(1, colon - 1) or "", colon and name:sub(colon + 1) or name
  if (colon and not Characters.is_local_name(prefix)) or not Characters.is_local_name(localname) then return nil end
  return prefix, localname
end

return Characters
