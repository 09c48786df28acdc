-- A checked JSON text. A node is the number of its first token, so finding one allocates nothing.
local ffi = require("ffi")
local Scanner = require("edgec.json.scanner")
local Strings = require("edgec.json.strings")

local Document = {}

local Bytes, BytePointer = ffi.typeof("uint8_t[?]"), ffi.typeof("const uint8_t *")

local QUOTE, BACKSLASH, COMMA, COLON, SPACE, OPEN_ARRAY, OPEN_OBJECT = ('"\\,: [{'):byte(1, -1)
local KINDS = {
  [QUOTE] = "string", [OPEN_ARRAY] = "array", [OPEN_OBJECT] = "object",
  [("t"):byte()] = "boolean", [("f"):byte()] = "boolean", [("n"):byte()] = "null",
}
local BYTE_ORDER_MARK = "\xEF\xBB\xBF"

--- Raised when a document's `allowance` of work runs out. Making a byte of text costs 1.
Document.TOO_COSTLY = "too costly"
Document.COST_OF_ITEM = 8

--- A document, or nil when the text is not JSON in UTF-8.
function Document.parse(text)
  local bytes = ffi.cast(BytePointer, text)
  local starts, spans = Scanner.scan(bytes, text:sub(1, 3) == BYTE_ORDER_MARK and 3 or 0, #text)
  if not starts then return nil end
  return { text = text, bytes = bytes, starts = starts, spans = spans, root = 0, allowance = math.huge }
end

function Document.spend(json, cost)
  json.allowance = json.allowance - cost
  if json.allowance < 0 then error(Document.TOO_COSTLY, 0) end
end

local spend = Document.spend

function Document.kind(json, node)
  return KINDS[json.bytes[json.starts[node]]] or "number"
end

--- The offset just past a node.
local function end_of(json, node)
  local bytes, at = json.bytes, json.starts[node + json.spans[node] + 1] - 1
  while bytes[at] <= SPACE or bytes[at] == COMMA or bytes[at] == COLON do
    at = at - 1
  end
  return at + 1
end

local function without_space(bytes, first, last)
  local kept, count, is_in_string, is_escaped = Bytes(last - first + 1), 0, false, false
  for at = first, last do
    local byte = bytes[at]
    if is_in_string or byte > SPACE then
      kept[count], count = byte, count + 1
      if byte == QUOTE and not is_escaped then is_in_string = not is_in_string end
      is_escaped = byte == BACKSLASH and not is_escaped
    end
  end
  return ffi.string(kept, count)
end

--- A node as compact JSON, with its numbers and strings as they were written.
function Document.json(json, node)
  local first, after = json.starts[node], end_of(json, node)
  spend(json, after - first)
  if json.spans[node] == 0 then return json.text:sub(first + 1, after) end
  return without_space(json.bytes, first, after - 1)
end

--- The value of a string or a name.
function Document.string(json, node)
  local first, after = json.starts[node], end_of(json, node)
  spend(json, after - first)
  return Strings.unescape(json.text:sub(first + 2, after - 1))
end

local function is_named(json, token, name)
  local bytes, quote = json.bytes, json.starts[token]
  for at = 1, #name + 1 do
    local byte = bytes[quote + at]
    if byte == BACKSLASH then return Document.string(json, token) == name end
    if byte == QUOTE then return at > #name end
    if byte ~= name:byte(at) then return false end
  end
end

--- An object's member. Where a name is repeated the last one counts, as in JavaScript and Java.
function Document.member(json, node, name)
  if not node or json.bytes[json.starts[node]] ~= OPEN_OBJECT then return nil end
  local spans, token, found, count = json.spans, node + 1, nil, 0
  while token < node + spans[node] do
    if is_named(json, token, name) then found = token + 1 end
    token, count = token + spans[token + 1] + 2, count + 1
  end
  spend(json, count)
  return found
end

local function count_elements(json, node)
  local spans, token, count = json.spans, node + 1, 0
  while token < node + spans[node] do
    token, count = token + spans[token] + 1, count + 1
  end
  spend(json, count)
  return count
end

--- An array's element, counted from 0, or from the end when the index is negative.
function Document.element(json, node, index)
  if not node or not index or json.bytes[json.starts[node]] ~= OPEN_ARRAY then return nil end
  if index < 0 then index = index + count_elements(json, node) end
  local spans, token, count = json.spans, node + 1, 0
  while token < node + spans[node] and count ~= index do
    token, count = token + spans[token] + 1, count + 1
  end
  spend(json, count)
  return token < node + spans[node] and token or nil
end

--- The nodes directly inside a node, and for an object their names.
function Document.children(json, node)
  local spans, token, children, names = json.spans, node + 1, {}, nil
  if json.bytes[json.starts[node]] == OPEN_OBJECT then
    local places = {}
    names = {}
    while token < node + spans[node] do
      local name = Document.string(json, token)
      local place = places[name] or #names + 1
      places[name], names[place], children[place] = place, name, token + 1
      token = token + spans[token + 1] + 2
    end
  else
    while token < node + spans[node] do
      children[#children + 1], token = token, token + spans[token] + 1
    end
  end
  spend(json, Document.COST_OF_ITEM * #children)
  return children, names
end

return Document
