-- Characters and anchors in UTF-8 text. A position is the count of bytes before it.
local byte = string.byte

local Text = {}

local REPLACEMENT_CHARACTER = 0xFFFD
local LEAST_OF_WIDTH = { 0, 0x80, 0x800, 0x10000 }
local LF, CR = 10, 13

--- The code point after a position, and its width. A byte that is not UTF-8 is one character.
function Text.after(text, position)
  local lead = byte(text, position + 1)
  if lead < 0x80 then return lead, 1 end
  if lead < 0xC2 or lead > 0xF4 then return REPLACEMENT_CHARACTER, 1 end
  local width = lead < 0xE0 and 2 or lead < 0xF0 and 3 or 4
  local code = bit.band(lead, bit.rshift(0x7F, width))
  for offset = 2, width do
    local following = byte(text, position + offset) or 0
    if following < 0x80 or following > 0xBF then return REPLACEMENT_CHARACTER, 1 end
    code = code * 64 + following - 0x80
  end
  if code < LEAST_OF_WIDTH[width] or code > 0x10FFFF then return REPLACEMENT_CHARACTER, 1 end
  return code, width
end

--- The code point before a position, and its width.
function Text.before(text, position)
  local last = byte(text, position)
  if last < 0x80 then return last, 1 end
  for distance = 2, math.min(4, position) do
    local code, width = Text.after(text, position - distance)
    if width == distance then return code, width end
  end
  return REPLACEMENT_CHARACTER, 1
end

local function is_word(code)
  return code ~= nil and (code >= 97 and code <= 122 or code >= 65 and code <= 90 or code >= 48 and code <= 57
    or code == 95)
end

local function is_word_boundary(text, position)
  return (position > 0 and is_word(byte(text, position))) ~= is_word(byte(text, position + 1) or nil)
end

local function is_line_break(code)
  return code == LF or code == CR or code == 0x85 or code == 0x2028 or code == 0x2029
end

local function is_inside_crlf(text, position)
  return position > 0 and byte(text, position) == CR and byte(text, position + 1) == LF
end

local function is_line_end(text, position)
  return position == #text or is_line_break(Text.after(text, position)) and not is_inside_crlf(text, position)
end

Text.anchors = {
  ["text-start"] = function(_, position) return position == 0 end,
  ["text-end"] = function(text, position) return position == #text end,
  ["word-boundary"] = is_word_boundary,
  ["no-word-boundary"] = function(text, position) return not is_word_boundary(text, position) end,
  ["line-start"] = function(text, position)
    if position == #text then return false end
    return position == 0 or is_line_break(Text.before(text, position)) and not is_inside_crlf(text, position)
  end,
  ["line-end"] = is_line_end,
  ["last-line-end"] = function(text, position)
    if position == #text then return true end
    local _, width = Text.after(text, position)
    if is_inside_crlf(text, position + 1) then width = 2 end
    return position + width == #text and is_line_end(text, position)
  end,
  ["unix-line-start"] = function(text, position)
    return position < #text and (position == 0 or byte(text, position) == LF)
  end,
  ["unix-line-end"] = function(text, position) return position == #text or byte(text, position + 1) == LF end,
  ["unix-last-line-end"] = function(text, position)
    return position == #text or position == #text - 1 and byte(text, -1) == LF
  end,
}

return Text
