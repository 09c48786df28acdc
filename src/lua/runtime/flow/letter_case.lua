-- Upper and lower case for UTF-8 text in the Latin, Greek and Cyrillic alphabets.
local LetterCase = {}

-- The first and last capital of a run, the distance to its small letter, and the step between capitals.
local RUNS = {
  { 0xc0, 0xd6, 32, 1 }, { 0xd8, 0xde, 32, 1 }, { 0x100, 0x12e, 1, 2 }, { 0x132, 0x136, 1, 2 },
  { 0x139, 0x147, 1, 2 }, { 0x14a, 0x176, 1, 2 }, { 0x178, 0x178, -121, 1 }, { 0x179, 0x17d, 1, 2 },
  { 0x218, 0x21a, 1, 2 }, { 0x386, 0x386, 38, 1 }, { 0x388, 0x38a, 37, 1 }, { 0x38c, 0x38c, 64, 1 },
  { 0x38e, 0x38f, 63, 1 }, { 0x391, 0x3a1, 32, 1 }, { 0x3a3, 0x3ab, 32, 1 }, { 0x400, 0x40f, 80, 1 },
  { 0x410, 0x42f, 32, 1 }, { 0x490, 0x4be, 1, 2 },
}

local function letter(code)
  return string.char(0xc0 + math.floor(code / 64), 0x80 + code % 64)
end

local SMALL, CAPITAL = {}, { [letter(0xdf)] = "SS", [letter(0x131)] = "I", [letter(0x3c2)] = letter(0x3a3) }
for _, run in ipairs(RUNS) do
  for code = run[1], run[2], run[4] do
    local capital, small = letter(code), letter(code + run[3])
    SMALL[capital], CAPITAL[small] = small, capital
  end
end

local TWO_BYTE_CHARACTER = "[\195-\210][\128-\191]"

function LetterCase.upper(text)
  return (text:upper():gsub(TWO_BYTE_CHARACTER, CAPITAL))
end

function LetterCase.lower(text)
  return (text:lower():gsub(TWO_BYTE_CHARACTER, SMALL))
end

--- Whether two values, either of which may be unset, differ at most in letter case.
function LetterCase.same(a, b)
  return a == b or (a ~= nil and b ~= nil and LetterCase.upper(a) == LetterCase.upper(b))
end

return LetterCase
