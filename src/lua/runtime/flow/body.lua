-- The body of a message. Envoy buffers it only once a step asks for it, which yields.
local Fault = require("edgec.fault")
local Headers = require("edgec.flow.headers")
local Inflate = require("edgec.inflate")

local Body = {}

function Body.refuse_size(is_request)
  Fault.raise(is_request and 413 or 500, "protocol.http.TooBigBody", "Body buffer overflow")
end

--- Makes Envoy hold the whole body, and returns its buffer. Nil when there is no body.
function Body.buffer(message)
  local handle = message.handle
  -- An upgraded stream never ends.
  if message.status == "101" or message.verb and handle:headers():get("upgrade") then return nil end
  return handle:body()
end

local function fetch(message)
  local is_request, live = message.verb ~= nil, message.handle:headers()
  local encoding = (live:get("content-encoding") or "identity"):lower()
  -- A response's length may be that of a body which is not sent, as for HEAD.
  local stated_length = (is_request or message.is_optional) and tonumber(live:get("content-length") or "") or 0
  if stated_length > message.limit then Body.refuse_size(is_request) end
  local buffer = Body.buffer(message)
  local length = buffer and buffer:length() or 0
  if length == 0 then return "" end
  if length > message.limit then Body.refuse_size(is_request) end
  local bytes = buffer:getBytes(0, length)
  if encoding == "identity" or encoding == "" then return bytes end
  if not Inflate.formats[encoding] then
    Fault.raise(is_request and 415 or 502, "protocol.http.UnsupportedEncoding", "Unsupported Encoding")
  end
  local unpacked, problem = Inflate.unpack(encoding, bytes, message.limit)
  if problem == "too large" then Body.refuse_size(is_request) end
  local code = "messaging.adaptors.http.flow.DecompressionFailureAt" .. (is_request and "Request" or "Response")
  return unpacked or Fault.raise(is_request and 400 or 502, code, "Decompression failure")
end

local function fetch_if_readable(message)
  local succeeded, outcome = pcall(fetch, message)
  if not succeeded and not Fault.is(outcome) then error(outcome, 0) end
  return succeeded and outcome
end

--- From now on a body that cannot be read counts as empty, and passes as it is.
function Body.make_optional(message)
  message.is_optional = true
end

--- The bytes, unpacked. Empty when there is no body.
function Body.content(message)
  if not message.content then
    message.content = message.handle and (message.is_optional and fetch_if_readable or fetch)(message) or ""
  end
  return message.content
end

function Body.set_content(message, bytes)
  message.content, message.has_new_content = bytes or "", true
  if Headers.lines(message, "content-encoding")[1] then Headers.set(message, "content-encoding", nil) end
  message.lines["content-length"] = { tostring(#message.content) }
end

--- Content-Type's type in lower case, and its charset. Either may be nil.
function Body.media_type(message)
  local line = Headers.lines(message, "content-type")[1]
  if not line then return nil end
  line = line:lower()
  return line:match("^%s*([^%s;,]+)"), line:match(';%s*charset="?([^%s;,"]+)')
end

return Body
