-- A message's body as JSON, which in spite of RFC 8259 is sometimes sent in UTF-16 or Latin-1.
local Decoding = require("edgec.xml.decoding")
local Document = require("edgec.json.document")

local Payload = {}

--- A document, or nil. Bytes whose charset is unknown are tried as UTF-8.
function Payload.parse(bytes, charset)
  local is_decoded, text = pcall(Decoding.to_utf8, bytes, charset or "utf-8")
  return Document.parse(is_decoded and text or bytes)
end

return Payload
