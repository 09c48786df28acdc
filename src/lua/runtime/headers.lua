-- Header edits for http_request_transforms. Envoy checks nothing that Lua writes.
local Fault = require("edgec.fault")
local Names = require("edgec.names")

local Headers = {}

--- Without these the request would lose its body.
local FRAMING = { ["content-length"] = true, ["transfer-encoding"] = true }

function Headers.checked(value)
  if value:find("[%z\1-\8\10-\31\127]") then Fault.invalid_value("a header") end
  return value
end

function Headers.checked_host(value)
  local host = value:match("^(.*):%d+$") or value
  if not (host:find("^[A-Za-z0-9_.~%-]+$") or host:find("^%[[%x:.]+%]$")) then
    Fault.invalid_value("the Host header")
  end
  return value
end

function Headers.remove_all(headers, names)
  -- Envoy refuses a change while the headers are being walked.
  local doomed = {}
  for name in pairs(headers) do
    if Names.has(names, name) and name:sub(1, 1) ~= ":" and not FRAMING[name] then doomed[#doomed + 1] = name end
  end
  for index = 1, #doomed do headers:remove(doomed[index]) end
end

return Headers
