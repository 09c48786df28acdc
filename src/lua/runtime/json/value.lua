-- What a JSONPath handles. A value is a node of the document; or a scalar made outside it, `{ kind =, text = }`;
-- or a list of values, which with `names` is an object.
local Document = require("edgec.json.document")
local Strings = require("edgec.json.strings")
local buffer = require("string.buffer")

local Value = {}

--- The JSON type, or nil for a missing value.
function Value.kind(json, value)
  if type(value) == "number" then return Document.kind(json, value) end
  return value and (value.kind or value.names and "object" or "array")
end

--- The values inside an array or an object, and for an object their names.
function Value.children(json, value)
  if type(value) == "number" then return Document.children(json, value) end
  return value, value.names
end

function Value.json(json, value)
  if type(value) == "number" then return Document.json(json, value) end
  if value.kind then return value.kind == "string" and Strings.quote(value.text) or value.text end
  local out, names = buffer.new(), value.names
  out:put(names and "{" or "[")
  for at, child in ipairs(value) do
    out:put(at > 1 and "," or "", names and Strings.quote(names[at]) .. ":" or "", Value.json(json, child))
  end
  return out:put(names and "}" or "]"):tostring()
end

--- A string's own text, and anything else as compact JSON.
function Value.text(json, value)
  if type(value) == "table" then return value.text or Value.json(json, value) end
  return (Document.kind(json, value) == "string" and Document.string or Document.json)(json, value)
end

local function decode(json, node)
  local kind = Document.kind(json, node)
  if kind == "string" or kind == "number" then return Value.text(json, node) end
  if kind == "boolean" then return Document.json(json, node) == "true" end
  if kind == "null" then return nil end
  local decoded, children, names = {}, Document.children(json, node)
  for at, child in ipairs(children) do
    decoded[names and names[at] or at] = decode(json, child)
  end
  return decoded
end

--- A JSON text as plain tables, with numbers as their text and null as nil; or nil when it is malformed.
function Value.decode(text)
  local json = Document.parse(text)
  return json and decode(json, json.root)
end

return Value
