-- Turns the automaton that the compiler prints into the flat arrays that the matcher runs.
local ffi = require("ffi")

local Program = {}

local Bytes = ffi.typeof("uint8_t[?]")

--- Whether a code point is in a set, given as the first and last member of each of its sorted ranges.
function Program.contains(ranges, code)
  local low, high = 1, #ranges / 2
  while low <= high do
    local middle = math.floor((low + high) / 2)
    if code < ranges[2 * middle - 1] then
      high = middle - 1
    elseif code > ranges[2 * middle] then
      low = middle + 1
    else
      return true
    end
  end
  return false
end

local function ascii_members(sets)
  local members = Bytes(128 * (#sets + 1))
  for number, ranges in ipairs(sets) do
    for at = 1, #ranges, 2 do
      for code = ranges[at], math.min(ranges[at + 1], 127) do
        members[128 * number + code] = 1
      end
    end
  end
  return members
end

-- Work can repeat only where two ways meet, so only those instructions get a row in the matcher's record of visits.
local function number_joins(program)
  local ways_in, rows, count = {}, {}, 0
  local function arrive(target)
    ways_in[target] = (ways_in[target] or 0) + 1
  end
  arrive(program.start)
  for _, lookaround in ipairs(program.lookarounds) do
    arrive(lookaround.start)
  end
  for _, instruction in ipairs(program.instructions) do
    arrive(instruction[3])
    if instruction[1] == "fork" then arrive(instruction[2]) end
  end
  for number, instruction in ipairs(program.instructions) do
    rows[number] = -1
    if instruction[1] ~= "accept" and (ways_in[number] or 0) > 1 then
      rows[number], count = count, count + 1
    end
  end
  return rows, count
end

function Program.load(program)
  program.operations, program.arguments, program.nexts = {}, {}, {}
  for number, instruction in ipairs(program.instructions) do
    program.operations[number], program.arguments[number], program.nexts[number] = unpack(instruction)
  end
  program.ascii = ascii_members(program.sets)
  program.rows, program.row_count = number_joins(program)
  program.instructions = nil
  return program
end

return Program
