-- Reads and edits a query as raw text, so that parameters which no rule names keep their bytes and order.
local Names = require("edgec.names")
local Url = require("edgec.url")

local Query = {}

local find, sub = string.find, string.sub

--- The parameter that starts at a place: its decoded name in lower case, its raw text, and where its name ends.
local function parameter_at(query, at)
  local text = sub(query, at, (find(query, "&", at, true) or 0) - 1)
  local equals = find(text, "=", 1, true) or #text + 1
  return Url.decode_query(sub(text, 1, equals - 1)):lower(), text, equals
end

--- The decoded values of a lower-case name, joined by commas.
function Query.get(query, wanted)
  local first, all
  local at = 1
  while at <= #query do
    local name, text, equals = parameter_at(query, at)
    if name == wanted then
      local value = Url.decode_query(sub(text, equals + 1))
      if first then all = all or { first } all[#all + 1] = value else first = value end
    end
    at = at + #text + 1
  end
  return all and table.concat(all, ",") or first or ""
end

function Query.without(query, names)
  if query == "" then return query end
  local kept, count, at = {}, 0, 1
  while at <= #query + 1 do
    local name, text = parameter_at(query, at)
    if not Names.has(names, name) then
      count = count + 1
      kept[count] = text
    end
    at = at + #text + 1
  end
  return table.concat(kept, "&")
end

--- Puts encoded parameters last.
function Query.append(query, parameters)
  return query == "" and parameters or query .. "&" .. parameters
end

return Query
