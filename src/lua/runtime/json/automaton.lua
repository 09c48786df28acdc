-- RFC 8259 and UTF-8 as one table from a state and a byte to the next state, so that scanning branches only at
-- brackets. States are multiples of 256: a state plus a byte is an index.
local ffi = require("ffi")

local MOST_STATES = 128
local transitions = ffi.new("uint16_t[?]", 256 * MOST_STATES)
local starts_token = ffi.new("uint8_t[?]", 256 * MOST_STATES)

-- The scanner itself deals with every state up to ARRAY_OPENED. A transition that is never set leads to FAILED.
local FAILED, CLOSED, OBJECT_OPENED, ARRAY_OPENED = 0, 256, 512, 768

local DIGITS, HEXADECIMAL, SPACE = "0123456789", "0123456789abcdefABCDEF", " \t\n\r"

local latest = ARRAY_OPENED

local function new_state()
  latest = latest + 256
  assert(latest < 256 * MOST_STATES)
  return latest
end

local function on_range(state, first, last, target)
  for byte = first, last do
    transitions[state + byte] = target
  end
  return state
end

local function on(state, characters, target)
  for at = 1, #characters do
    transitions[state + characters:byte(at)] = target
  end
  return state
end

local function on_token(state, characters, target)
  for at = 1, #characters do
    starts_token[state + characters:byte(at)] = 1
  end
  return on(state, characters, target)
end

local function skipping_space(state)
  return on(state, SPACE, state)
end

--- A new state that starts out with another's transitions.
local function like(other)
  local state = new_state()
  ffi.copy(transitions + state, transitions + other, 256 * 2)
  ffi.copy(starts_token + state, starts_token + other, 256)
  return state
end

--- The state after an opening quote.
local function string_before(after)
  local inside = new_state()
  local function continuation(first, last, target)
    return on_range(new_state(), first, last, target)
  end
  local one_left = continuation(0x80, 0xBF, inside)
  local two_left = continuation(0x80, 0xBF, one_left)
  on_range(inside, 0x20, 0x7F, inside)
  on_range(inside, 0xC2, 0xDF, one_left)
  on_range(inside, 0xE1, 0xEF, two_left)
  on_range(inside, 0xF1, 0xF3, continuation(0x80, 0xBF, two_left))
  on(inside, "\xE0", continuation(0xA0, 0xBF, one_left))
  on(inside, "\xED", continuation(0x80, 0x9F, one_left))
  on(inside, "\xF0", continuation(0x90, 0xBF, two_left))
  on(inside, "\xF4", continuation(0x80, 0x8F, two_left))

  local digits = inside
  for _ = 1, 4 do
    digits = on(new_state(), HEXADECIMAL, digits)
  end
  on(inside, "\\", on(on(new_state(), '"\\/bfnrt', inside), "u", digits))
  return on(inside, '"', after)
end

local function add_numbers(state, after)
  local exponent_digits = like(after)
  on(exponent_digits, DIGITS, exponent_digits)
  local exponent_sign = on(new_state(), DIGITS, exponent_digits)
  local fraction = on(like(after), "eE", on(like(exponent_sign), "+-", exponent_sign))
  local zero = on(like(fraction), ".", on(new_state(), DIGITS, fraction))
  local integer = like(zero)
  on(integer, DIGITS, integer)
  on(fraction, DIGITS, fraction)
  on_token(state, "-", on(on(new_state(), DIGITS, integer), "0", zero))
  on_token(on_token(state, DIGITS, integer), "0", zero)
end

local function add_values(state, after)
  add_numbers(state, after)
  for _, word in ipairs({ "true", "false", "null" }) do
    local rest = after
    for at = #word, 2, -1 do
      rest = on(new_state(), word:sub(at, at), rest)
    end
    on_token(state, word:sub(1, 1), rest)
  end
  on_token(state, '"', string_before(after))
  on_token(state, "{", OBJECT_OPENED)
  on_token(state, "[", ARRAY_OPENED)
end

local function between_tokens()
  return skipping_space(new_state())
end

local before_document, after_document = between_tokens(), between_tokens()
add_values(before_document, after_document)

local before_element, after_element = between_tokens(), between_tokens()
on_token(on(after_element, ",", before_element), "]", CLOSED)
add_values(before_element, after_element)

local before_name, before_value, after_member = between_tokens(), between_tokens(), between_tokens()
on_token(on(after_member, ",", before_name), "}", CLOSED)
on_token(before_name, '"', string_before(on(between_tokens(), ":", before_value)))
add_values(before_value, after_member)

-- By an opening bracket's byte: the state just inside it, and the state after a value inside it.
local entered, resumed = ffi.new("uint16_t[128]"), ffi.new("uint16_t[128]")
entered[("["):byte()] = on_token(skipping_space(like(before_element)), "]", CLOSED)
entered[("{"):byte()] = on_token(skipping_space(like(before_name)), "}", CLOSED)
resumed[("["):byte()], resumed[("{"):byte()] = after_element, after_member

return {
  transitions = transitions,
  starts_token = starts_token,
  entered = entered,
  resumed = resumed,
  before_document = before_document,
  after_document = after_document,
  last_state = latest,
  FAILED = FAILED,
  CLOSED = CLOSED,
  LAST_SPECIAL = ARRAY_OPENED,
}
