-- XPath's string functions, which count characters and not bytes.
local buffer = require("string.buffer")
local Characters = require("edgec.xml.characters")
local Limits = require("edgec.xml.limits")
local Numbers = require("edgec.xpath.numbers")

local byte, find, sub = string.byte, string.find, string.sub
local spend, spend_bytes, SPACE = Limits.spend, Limits.spend_bytes, Characters.SPACE

local Strings = {}

local LONGEST_SHORT_NEEDLE = 64

-- Knuth, Morris and Pratt's search. string.find takes the product of the two lengths at worst.
local function find_long(text, needle)
  local borders, matched = { 0 }, 0
  for at = 2, #needle do
    while matched > 0 and byte(needle, matched + 1) ~= byte(needle, at) do
      matched = borders[matched]
    end
    if byte(needle, matched + 1) == byte(needle, at) then matched = matched + 1 end
    borders[at] = matched
  end
  matched = 0
  for at = 1, #text do
    while matched > 0 and byte(needle, matched + 1) ~= byte(text, at) do
      matched = borders[matched]
    end
    if byte(needle, matched + 1) == byte(text, at) then matched = matched + 1 end
    if matched == #needle then return at - matched + 1 end
  end
  return nil
end

local function position_of(doc, text, needle)
  if #needle > #text then return nil end
  if #needle > LONGEST_SHORT_NEEDLE then
    spend(doc, #text + #needle)
    return find_long(text, needle)
  end
  local found = find(text, needle, 1, true)
  spend_bytes(doc, found or #text)
  return found
end

local function part(doc, text, from, to)
  local result = sub(text, from, to)
  spend_bytes(doc, #result)
  return result
end

-- A concatenation is paid for first: it can be many times as long as any string so far.
function Strings.concat(doc, first, second, third, fourth)
  third, fourth = third or "", fourth or ""
  spend_bytes(doc, #first + #second + #third + #fourth)
  return first .. second .. third .. fourth
end

function Strings.concat_list(doc, parts)
  local bytes = 0
  for index = 1, #parts do
    bytes = bytes + #parts[index]
  end
  spend_bytes(doc, bytes + 4 * #parts)
  return table.concat(parts)
end

function Strings.starts_with(doc, text, start)
  return part(doc, text, 1, #start) == start
end

function Strings.contains(doc, text, needle)
  return position_of(doc, text, needle) ~= nil
end

function Strings.substring_before(doc, text, needle)
  return sub(text, 1, (position_of(doc, text, needle) or 1) - 1)
end

function Strings.substring_after(doc, text, needle)
  local found = position_of(doc, text, needle)
  return found and part(doc, text, found + #needle, -1) or ""
end

local STARTS_CHARACTER = {}
for code = 0, 255 do
  STARTS_CHARACTER[code] = (code < 0x80 or code >= 0xC0) and 1 or 0
end

function Strings.string_length(doc, text)
  spend_bytes(doc, #text)
  local length = 0
  for at = 1, #text do
    length = length + STARTS_CHARACTER[byte(text, at)]
  end
  return length
end

local function skip_characters(text, from, count)
  if count > #text then return #text + 1 end
  for at = from, #text do
    count = count - STARTS_CHARACTER[byte(text, at)]
    if count < 0 then return at end
  end
  return #text + 1
end

function Strings.substring(doc, text, start, length)
  local first = Numbers.round(start)
  local beyond = length and first + Numbers.round(length) or math.huge
  if first ~= first or beyond ~= beyond then return "" end
  first = math.max(first, 1)
  if beyond <= first then return "" end
  local from = skip_characters(text, 1, first - 1)
  spend_bytes(doc, from)
  return part(doc, text, from, skip_characters(text, from, beyond - first) - 1)
end

local function is_normal(text)
  local after_space = true
  for at = 1, #text do
    local code = byte(text, at)
    if code <= 32 and (after_space or code < 32) then return false end
    after_space = code == 32
  end
  return not after_space
end

function Strings.normalize_space(doc, text)
  spend(doc, 1 + #text)
  if is_normal(text) then return text end
  local normal, word = buffer.new(), 0
  for at = 1, #text + 1 do
    if at > #text or SPACE[byte(text, at)] then
      if word > 0 then normal:put(#normal > 0 and " " or "", sub(text, word, at - 1)) end
      word = 0
    elseif word == 0 then
      word = at
    end
  end
  return normal:tostring()
end

-- What each code point of `from` becomes: a character, or "".
function Strings.translation(from, to)
  local replacements, at, to_at = {}, 1, 1
  while at <= #from do
    local code, after = Characters.decode(from, at)
    local to_after = to_at <= #to and select(2, Characters.decode(to, to_at)) or to_at
    replacements[code] = replacements[code] or sub(to, to_at, to_after - 1)
    at, to_at = after, to_after
  end
  return replacements
end

function Strings.translate_by(doc, text, replacements)
  spend(doc, 10 + 2 * #text)
  local translated, at = buffer.new(), 1
  while at <= #text do
    local code, after = byte(text, at), at + 1
    if code >= 0x80 then code, after = Characters.decode(text, at) end
    translated:put(replacements[code] or sub(text, at, after - 1))
    at = after
  end
  return translated:tostring()
end

-- The alphabets are usually variables that never change, so the latest translation is kept.
function Strings.translate(doc, text, from, to)
  local known = doc.translation
  if not known or known.from ~= from or known.to ~= to then
    spend(doc, 20 + 4 * #from)
    known = { from = from, to = to, replacements = Strings.translation(from, to) }
    doc.translation = known
  end
  return Strings.translate_by(doc, text, known.replacements)
end

return Strings
