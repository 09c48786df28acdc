-- Runs the handler of the matched route. Envoy forwards a request whose script raised, so nothing may escape.
local Fault = require("edgec.fault")

local Dispatch = {}

--- Handlers by route name.
local request = {}
Dispatch.request = request

local function run_request(handle)
  local name = handle:streamInfo():routeName()
  local handler = request[name] or error("the script has no handler for the route " .. name, 0)
  handler(handle)
end

function Dispatch.on_request(handle)
  local ok, problem = pcall(run_request, handle)
  if ok then return end
  local fault = Fault.caught(handle, problem)
  local headers = { [":status"] = tostring(fault.status), ["content-type"] = "application/json" }
  handle:respond(headers, Fault.body(fault.code, fault.faultstring))
end

return Dispatch
