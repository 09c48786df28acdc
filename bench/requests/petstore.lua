-- The petstore example's getDog transform, as someone would write it by hand for speed.
local ESCAPES = {}
for byte = 0, 255 do ESCAPES[string.char(byte)] = string.format("%%%02X", byte) end

function envoy_on_request(handle) -- luacheck: ignore 111
  local headers = handle:headers()
  local breed, name, query = headers:get(":path"):match("^/petstore/v1/dogs/([^/]+)/([^/?]+)/?%??(.*)")
  local hint = (headers:get("x-route-hint") or ""):gsub("[^%w%-._~/]", ESCAPES)
  local kept, fleas = "", ""
  for parameter in query:gmatch("[^&]+") do
    if parameter:sub(1, 6) == "fleas=" then fleas = parameter:sub(7) else kept = kept .. parameter .. "&" end
  end
  headers:replace(":path", "/" .. hint .. "/" .. breed .. "/" .. name .. "?" .. kept .. "dust=" .. fleas)
  headers:remove("x-route-hint")
  headers:replace("dog-breed", breed)
end
