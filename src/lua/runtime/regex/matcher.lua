-- Backtracks in Java's order, but never tries one instruction twice at one position, so time is linear in the text.
-- The record of visits outlives a match, which keeps a search for all matches linear too.
local ffi = require("ffi")
local Program = require("edgec.regex.program")
local Text = require("edgec.regex.text")

local band, bor, lshift, rshift = bit.band, bit.bor, bit.lshift, bit.rshift
local byte, anchors, contains = string.byte, Text.anchors, Program.contains

local Matcher = {}

local Bytes = ffi.typeof("uint8_t[?]")

local MOST_VISITS = 2 ^ 29
local MOST_OPEN_CHOICES = 2 ^ 22

--- Runs from one position, and returns where the match ends, or nil. `goal` is "any" or "whole";
--- or it is an array, in which every position where a match can end is marked.
local function run(search, number, position, goal, backward)
  local program, text, visits, saved, stack = search.program, search.text, search.visits, search.saved, search.stack
  local operations, arguments, nexts, rows = program.operations, program.arguments, program.nexts, program.rows
  local ascii, row_count, top = program.ascii, program.row_count, 0
  local edge = backward and 0 or #text
  while true do
    local operation, argument, row, holds = operations[number], arguments[number], rows[number], true
    if row >= 0 then
      local visit = position * row_count + row
      local index, mask = rshift(visit, 3), lshift(1, band(visit, 7))
      holds = band(visits[index], mask) == 0
      visits[index] = bor(visits[index], mask)
    end

    if not holds then -- luacheck: ignore 542
      -- Tried before.
    elseif operation == "take" then
      if position == edge then
        holds = false
      else
        local code, width = byte(text, backward and position or position + 1), 1
        if code < 128 then
          holds = ascii[128 * argument + code] == 1
        else
          code, width = (backward and Text.before or Text.after)(text, position)
          holds = contains(program.sets[argument], code)
        end
        position = backward and position - width or position + width
      end
    elseif operation == "fork" then
      -- An entry is an instruction and a stretch of positions, so `.*` over ASCII needs only one.
      if top > 0 and stack[top - 2] == nexts[number] and stack[top] == position - 1 then
        stack[top] = position
      else
        if top > 3 * MOST_OPEN_CHOICES then error("the text is too long for this pattern", 0) end
        stack[top + 1], stack[top + 2], stack[top + 3], top = nexts[number], position, position, top + 3
      end
    elseif operation == "save" then
      if saved then
        stack[top + 1], stack[top + 2], stack[top + 3], top = -argument, saved[argument] or -1, 0, top + 3
        saved[argument] = position
      end
    elseif operation == "anchor" then
      holds = anchors[argument](text, position)
    elseif operation ~= "accept" then
      holds = (search.lookarounds[argument][position] == 1) == (operation == "if")
    elseif type(goal) ~= "string" then
      goal[position], holds = 1, false
    elseif goal == "any" or position == edge then
      return position
    else
      holds = false
    end

    if holds then
      number = operation == "fork" and argument or nexts[number]
    else
      while top > 0 and stack[top - 2] < 0 do
        saved[-stack[top - 2]], top = stack[top - 1], top - 3
      end
      if top == 0 then return nil end
      number, position = stack[top - 2], stack[top]
      if position > stack[top - 1] then stack[top] = position - 1 else top = top - 3 end
    end
  end
end

local function next_position(text, position)
  if position >= #text then return position + 1 end
  local _, width = Text.after(text, position)
  return position + width
end

--- The state of matching one text. Inner lookarounds come first in the program, so outer ones find them worked out.
function Matcher.search(program, text, wants_groups)
  local positions = #text + 1
  if positions * (program.row_count + 8 * #program.lookarounds) > MOST_VISITS then
    error("the text is too long for this pattern", 0)
  end
  local visits = Bytes(rshift(positions * program.row_count, 3) + 1)
  local search = { program = program, text = text, visits = visits, stack = {}, lookarounds = {}, saved = false }
  for number, lookaround in ipairs(program.lookarounds) do
    local holds, position = Bytes(positions), 0
    while position < positions do
      run(search, lookaround.start, position, holds, lookaround.backward)
      position = next_position(text, position)
    end
    search.lookarounds[number] = holds
  end
  search.saved = wants_groups and {}
  return search
end

--- The text of a group in the latest match, or nil when it took no part.
function Matcher.group(search, index)
  local first, last = search.saved[2 * index], search.saved[2 * index + 1]
  return last and last >= 0 and search.text:sub(first + 1, last) or nil
end

--- Finds the next match, and returns the positions of its start and end.
function Matcher.find(search)
  local program, text, saved, visits = search.program, search.text, search.saved, search.visits
  local position = search.resume_at or 0
  for slot = 0, 2 * program.group_count + 1 do
    saved[slot] = -1
  end
  while position <= #text do
    local finish = run(search, program.start, position, "any", false)
    if finish then
      -- Visits past the match all failed. Those at its end may have led to it, and must be open to the next one.
      for visit = finish * program.row_count, (finish + 1) * program.row_count - 1 do
        local index = rshift(visit, 3)
        visits[index] = band(visits[index], bit.bnot(lshift(1, band(visit, 7))))
      end
      saved[0], saved[1] = position, finish
      search.resume_at = finish > position and finish or next_position(text, finish)
      return position, finish
    end
    position = next_position(text, position)
  end
  return nil
end

function Matcher.matches(program, text)
  return run(Matcher.search(program, text, false), program.start, 0, "whole", false) ~= nil
end

--- The text of each group when the whole text matches, or nil.
function Matcher.groups(program, text)
  local search = Matcher.search(program, text, true)
  if not run(search, program.start, 0, "whole", false) then return nil end
  local groups = {}
  for index = 1, program.group_count do
    groups[index] = Matcher.group(search, index)
  end
  return unpack(groups, 1, program.group_count)
end

return Matcher
