-- The automaton, two bytes at a time. Each lookup waits for the one before it, so half as many is much faster.
-- Bytes that every state treats alike share a class, which keeps the table to 1.5 MB, most of it never read.
local ffi = require("ffi")
local Automaton = require("edgec.json.automaton")

local transitions, starts_token = Automaton.transitions, Automaton.starts_token

local function are_alike(a, b)
  for state = 0, Automaton.last_state, 256 do
    if transitions[state + a] ~= transitions[state + b] then return false end
    if starts_token[state + a] ~= starts_token[state + b] then return false end
  end
  return true
end

local classes, examples = {}, {}
for byte = 0, 255 do
  local class = 1
  while examples[class] and not are_alike(examples[class], byte) do class = class + 1 end
  classes[byte], examples[class] = class - 1, byte
end

-- The step for a state and two bytes is `steps[state + as_first[a] + as_second[b]]`.
local row = #examples * #examples
local as_first, as_second = ffi.new("int32_t[256]"), ffi.new("int32_t[256]")
for byte = 0, 255 do as_first[byte], as_second[byte] = classes[byte] * #examples, classes[byte] end

local function renumbered(state)
  return state / 256 * row
end

-- A step ends early at a bracket. `tokens` is 1 if it starts a name or a scalar, and `offset` is 0 if the first byte
-- starts anything.
local steps = ffi.new("struct { int32_t state; uint8_t tokens, offset; }[?]", renumbered(Automaton.last_state) + row)

local function add_steps(state, first)
  local between = transitions[state + first]
  for _, second in ipairs(examples) do
    local step = steps[renumbered(state) + as_first[first] + as_second[second]]
    local target, tokens = between, 0
    if between > Automaton.LAST_SPECIAL then
      target, tokens = transitions[between + second], starts_token[state + first]
      if target > Automaton.LAST_SPECIAL then tokens = tokens + starts_token[between + second] end
    end
    step.state, step.tokens, step.offset = renumbered(target), tokens, 1 - starts_token[state + first]
  end
end

for state = 0, Automaton.last_state, 256 do
  for _, first in ipairs(examples) do
    if transitions[state + first] ~= Automaton.FAILED then add_steps(state, first) end
  end
end

local entered, resumed = ffi.new("int32_t[128]"), ffi.new("int32_t[128]")
for byte = 0, 127 do
  entered[byte], resumed[byte] = renumbered(Automaton.entered[byte]), renumbered(Automaton.resumed[byte])
end

return {
  steps = steps,
  as_first = as_first,
  as_second = as_second,
  as_space = ffi.new("int32_t[256]", as_second[32]),
  entered = entered,
  resumed = resumed,
  before_document = renumbered(Automaton.before_document),
  after_document = renumbered(Automaton.after_document),
  CLOSED = renumbered(Automaton.CLOSED),
  LAST_SPECIAL = renumbered(Automaton.LAST_SPECIAL),
}
