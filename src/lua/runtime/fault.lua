-- A fault is a refusal that the proxy means to give, as opposed to an error in the script.
local Strings = require("edgec.json.strings")

local Fault = {}

local KIND = {}

function Fault.new(status, code, faultstring)
  return setmetatable({ status = status, code = code, faultstring = faultstring }, KIND)
end

function Fault.is(raised)
  return getmetatable(raised) == KIND
end

function Fault.raise(status, code, faultstring)
  error(Fault.new(status, code, faultstring), 0)
end

--- Refuses a request that holds a value which cannot be written safely.
function Fault.invalid_value(place)
  Fault.raise(400, "transform.InvalidValue", "A value in the request cannot be written into " .. place)
end

--- The fault for whatever `pcall` caught. An error in the script is logged, and its text kept from the client.
function Fault.caught(handle, problem)
  if Fault.is(problem) then return problem end
  handle:logErr("edgec: " .. tostring(problem))
  return Fault.new(500, "environment.InternalError", "Internal error")
end

function Fault.body(code, faultstring)
  local detail = '"detail":{"errorcode":' .. Strings.quote(code) .. "}"
  return '{"fault":{"faultstring":' .. Strings.quote(faultstring) .. "," .. detail .. "}}"
end

return Fault
