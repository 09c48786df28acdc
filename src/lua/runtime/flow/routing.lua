-- Turns the target that a route rule chose into one of Envoy's routes and a path.
local Fault = require("edgec.fault")
local Path = require("edgec.path")
local Url = require("edgec.url")

local Routing = {}

local function is_off(flow, name)
  return (flow.variables[name] or ""):lower() == "false"
end

--- Only a host that was known when compiling has a route.
local function locate(target, url)
  local origin, rest = url:match("^(%a+://[^/?#]*)(.*)")
  local destination = origin and target.by_origin and target.by_origin[origin]
  if not destination then Fault.raise(500, "protocol.http.InvalidTargetURL", "Invalid target URL") end
  local path, query = Url.split(Url.encode_illegal(rest))
  path = Path.checked((path:gsub("\\", "%%5C")))
  -- A backend may read an escaped slash or backslash as a separator, and so find a dot segment.
  Path.checked((path:gsub("%%2[fF]", "/"):gsub("%%5[cC]", "/")))
  return { destination = destination, prefix = path:gsub("/$", ""), whole = path == "" and "/" or path, query = query }
end

--- The name of the destination, and the path and query to send there.
function Routing.resolve(flow)
  local target, url = flow.target, flow.variables["target.url"]
  if url == target.url then url = nil end
  url = url or target.make_url and target.make_url(flow)
  local place = url and locate(target, url) or target.own
  local suffix = is_off(flow, "target.copy.pathsuffix") and "" or flow.variables["proxy.pathsuffix"]
  local query = not is_off(flow, "target.copy.queryparams") and flow.request.query
  if place.query and place.query ~= "" then
    query = query and query ~= "" and place.query .. "&" .. query or place.query
  end
  return place.destination, Path.under(place.prefix, suffix, place.whole) .. (query and "?" .. query or "")
end

--- Makes Envoy match again, now with the twin route of a destination. The path and method must still be the client's.
function Routing.switch(flow, destination)
  local handle = flow.handle
  local wanted = handle:streamInfo():routeName() .. "#to " .. destination
  handle:streamInfo():dynamicMetadata():set("edgec.route", "destination", destination)
  handle:clearRouteCache()
  handle:metadata() -- Forces the match.
  if handle:streamInfo():routeName() ~= wanted then error("Envoy did not choose the route " .. wanted, 0) end
end

return Routing
