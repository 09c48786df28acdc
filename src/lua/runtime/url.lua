-- Percent-encoding, and the two halves of a request target.
local Url = {}

local find, gsub, sub = string.find, string.gsub, string.sub

local ESCAPES = {}
for byte = 0, 255 do ESCAPES[string.char(byte)] = string.format("%%%02X", byte) end

local function unescape(hex)
  return string.char(tonumber(hex, 16))
end

--- The path, the query, and the `?` between them. The last two may be empty.
function Url.split(target)
  local at = find(target, "?", 1, true)
  local path = at and sub(target, 1, at - 1) or target
  -- Envoy merges a path of nothing but slashes into two.
  if path == "//" then path = "/" end
  if at then return path, sub(target, at + 1), "?" end
  return path, "", ""
end

--- Text as part of a path. Its slashes stay.
function Url.encode_path(text)
  return (gsub(text, "[^A-Za-z0-9%-._~!$&'()*+,;=:@/]", ESCAPES))
end

--- Text as a name or value in a query. As a path segment, it is the one spelling of all that decode alike.
function Url.encode_query(text)
  return (gsub(text, "[^A-Za-z0-9%-._~]", ESCAPES))
end

--- Encodes only what would break a request line. Escapes and delimiters stay.
function Url.encode_illegal(text)
  return (gsub(text, "[%z\1-\32#\127-\255]", ESCAPES))
end

--- A bad escape stays as typed.
function Url.decode_path(text)
  if not find(text, "%", 1, true) then return text end
  return (gsub(text, "%%(%x%x)", unescape))
end

function Url.decode_query(text)
  if find(text, "+", 1, true) then text = gsub(text, "%+", " ") end
  return Url.decode_path(text)
end

return Url
