-- Checks a whole JSON text in one pass and notes where its tokens are. It builds no table and no string.
-- Tokens are names, scalars and brackets. `starts[n]` is token n's offset; for an opening bracket, `spans[n]` is
-- how many tokens later it closes, and for any other token it is 0.
local ffi = require("ffi")
local Automaton = require("edgec.json.automaton")

local bor, tobit = bit.bor, bit.tobit

local Scanner = {}

local Integers = ffi.typeof("int32_t[?]")

local MOST_DEPTH = 1000
local BYTES_PER_STRETCH = 4096
local NOT_INSIDE = -1

--- Scans a stretch of bytes, for whose tokens there is room. Returns nothing when they are malformed.
--- While a bracket is open, its place in `spans` holds the bracket round it.
local function scan_stretch(bytes, first, last, starts, spans, state, count, open, depth)
  local transitions, starts_token = Automaton.transitions, Automaton.starts_token
  local entered, resumed = Automaton.entered, Automaton.resumed
  local closed, last_special = Automaton.CLOSED, Automaton.LAST_SPECIAL
  for at = first, last do
    local index = bor(state, bytes[at])
    starts[count] = at
    count = tobit(count + starts_token[index])
    state = transitions[index]
    if state <= last_special then
      if state > closed then
        if depth == MOST_DEPTH then return end
        spans[count - 1] = open
        open, depth, state = tobit(count - 1), depth + 1, entered[bytes[at]]
      elseif state == closed then
        local outer = spans[open]
        spans[open] = count - 1 - open
        open, depth = outer, depth - 1
        state = outer == NOT_INSIDE and Automaton.after_document or resumed[bytes[starts[outer]]]
      else
        return
      end
    end
  end
  return state, count, open, depth
end

local function grown(integers, count, capacity)
  local larger = Integers(capacity)
  ffi.copy(larger, integers, 4 * count)
  return larger
end

--- Returns `starts` and `spans`, or nothing when the bytes from `offset` to `length` are not JSON.
function Scanner.scan(bytes, offset, length)
  -- Everyday JSON has a token in about eight bytes.
  local capacity = math.min(length, BYTES_PER_STRETCH) + math.floor(length / 6) + 1
  local starts, spans = Integers(capacity), Integers(capacity)
  local state, count, open, depth = Automaton.before_document, 0, NOT_INSIDE, 0
  for first = offset, length - 1, BYTES_PER_STRETCH do
    local last = math.min(first + BYTES_PER_STRETCH, length) - 1
    if count + last - first + 1 >= capacity then
      capacity = 2 * capacity
      starts, spans = grown(starts, count, capacity), grown(spans, count, capacity)
    end
    state, count, open, depth = scan_stretch(bytes, first, last, starts, spans, state, count, open, depth)
    if not state then return end
  end
  -- A space would end a number.
  if Automaton.transitions[state + 32] ~= Automaton.after_document then return end
  starts[count] = length
  return starts, spans
end

return Scanner
