-- Matches and MatchesPath with a pattern from a variable. Constant patterns are compiled ahead of time instead.
local Matcher = require("edgec.regex.matcher")
local Program = require("edgec.regex.program")
local Text = require("edgec.regex.text")

local Glob = {}

local MOST_PATTERN_BYTES = 4000
local ANY, WITHIN_SEGMENT = 1, 2

--- The set that a wildcard at this place repeats, and the place after the wildcard.
local function read_wildcard(pattern, at, is_path)
  local after = pattern:match("^%*+()", at)
  if after then return is_path and after == at + 1 and WITHIN_SEGMENT or ANY, after end
  after = is_path and pattern:match("^{[^{}/]*}()", at)
  return after and WITHIN_SEGMENT, after
end

local function compile(pattern, is_path)
  if #pattern > MOST_PATTERN_BYTES then error("a pattern is longer than " .. MOST_PATTERN_BYTES .. " bytes", 0) end
  local sets, instructions, at = { { 0, 0x10FFFF }, { 0, 46, 48, 0x10FFFF } }, {}, 1
  while at <= #pattern do
    local here = #instructions + 1
    local set, after = read_wildcard(pattern, at, is_path)
    if set then
      instructions[here], instructions[here + 1], at = { "fork", here + 2, here + 1 }, { "take", set, here }, after
    else
      if pattern:find("^%%[%%*{}]", at) then at = at + 1 end
      local code, width = Text.after(pattern, at - 1)
      sets[#sets + 1] = { code, code }
      instructions[here], at = { "take", #sets, here + 1 }, at + width
    end
  end
  instructions[#instructions + 1] = { "accept", 0, 0 }
  return Program.load({ start = 1, group_count = 0, sets = sets, lookarounds = {}, instructions = instructions })
end

function Glob.matches(text, pattern)
  return Matcher.matches(compile(pattern, false), text)
end

function Glob.matches_path(text, pattern)
  return pattern == "/" and text == "" or Matcher.matches(compile(pattern, true), text)
end

return Glob
