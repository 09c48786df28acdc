-- Gets a service account's tokens from the GCE metadata service. Each of Envoy's workers keeps its own.
local Base64 = require("edgec.base64")
local Fault = require("edgec.fault")
local Value = require("edgec.json.value")

local ServiceToken = {}

--- In seconds: when to fetch a token's successor, when to stop using it, and how long to wait between attempts.
local RENEW_BEFORE_EXPIRY, DROP_BEFORE_EXPIRY, RETRY_AFTER = 225, 30, 10

--- The service refuses a call that has X-Forwarded-For.
local CALL_OPTIONS = { timeout_ms = 5000, send_xff = false }

local function object_in(text)
  local value = text and Value.decode(text)
  return type(value) == "table" and value or {}
end

--- By kind of token: the token in the service's answer, and when it expires.
local READERS = {
  access = function(body, now)
    local answer = object_in(body)
    local lifetime = tonumber(answer.expires_in)
    return answer.access_token, lifetime and now + lifetime
  end,
  identity = function(body)
    local token, payload = body:match("^([%w_-]+%.([%w_-]+)%.[%w_-]+)%s*$")
    return token, token and tonumber(object_in(Base64.decode(payload)).exp)
  end,
}

local function fetch(handle, source, now)
  local request = {
    [":method"] = "GET", [":authority"] = source.authority, [":path"] = source.path, ["metadata-flavor"] = "Google",
  }
  local reply, body = handle:httpCall(source.cluster, request, nil, CALL_OPTIONS)
  if reply[":status"] ~= "200" then return "status " .. tostring(reply[":status"]) end
  local token, expiry = READERS[source.kind](body or "", now)
  if type(token) ~= "string" or not token:find("^[!-~]+$") or not expiry then return "its answer holds none" end
  if expiry <= now then return "the token has expired" end
  source.header, source.drop_at = "Bearer " .. token, expiry - DROP_BEFORE_EXPIRY
  source.renew_at = math.max(expiry - RENEW_BEFORE_EXPIRY, now + RETRY_AFTER)
end

--- Replaces Authorization, or raises a fault. `source` says where to ask, and keeps the answer. This may yield.
function ServiceToken.attach(handle, source)
  local now = handle:timestamp() / 1000
  local is_usable = source.header and now < source.drop_at
  if not is_usable or now >= source.renew_at then
    -- While one request renews a token that still works, the others go on with it.
    source.renew_at = now + RETRY_AFTER
    local problem = fetch(handle, source, now)
    if problem then
      handle:logWarn("edgec: the metadata service gave no token: " .. problem)
      if not is_usable then
        Fault.raise(503, "authentication.serviceAccount.TokenUnavailable", "No token for the target could be had")
      end
    end
  end
  handle:headers():replace("authorization", source.header)
end

return ServiceToken
