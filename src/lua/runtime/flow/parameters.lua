-- Query and form parameters, edited on their raw text so that those not named keep their bytes and order.
-- `place` is "query" or "form". Names are case-sensitive.
local Body = require("edgec.flow.body")
local Headers = require("edgec.flow.headers")
local Url = require("edgec.url")

local Parameters = {}

local FORM_TYPE = "application/x-www-form-urlencoded"

--- The raw text. A body of another type holds no form.
function Parameters.text(message, place)
  if place == "query" then return message.query or "" end
  return Body.media_type(message) == FORM_TYPE and Body.content(message) or ""
end

function Parameters.set_text(message, place, text)
  if place == "query" then
    message.query = text ~= "" and text or nil
    return
  end
  if Body.media_type(message) ~= FORM_TYPE then Headers.set(message, "content-type", FORM_TYPE) end
  Body.set_content(message, text)
end

local function name_of(pair)
  return Url.decode_query(pair:match("^[^=]*"))
end

local function pairs_of(message, place)
  return Parameters.text(message, place):gmatch("[^&]+")
end

function Parameters.values(message, place, name)
  local values = {}
  for pair in pairs_of(message, place) do
    if name_of(pair) == name then values[#values + 1] = Url.decode_query(pair:match("=(.*)") or "") end
  end
  return values
end

function Parameters.names(message, place)
  local names, seen = {}, {}
  for pair in pairs_of(message, place) do
    local name = name_of(pair)
    if not seen[name] then seen[name], names[#names + 1] = true, name end
  end
  return names
end

local function encode(name, value)
  return Url.encode_query(name) .. "=" .. Url.encode_query(value)
end

function Parameters.add(message, place, name, value)
  local text = Parameters.text(message, place)
  Parameters.set_text(message, place, text .. (text == "" and "" or "&") .. encode(name, value))
end

--- Replaces every parameter of the name with one at the end, or the one at `position` in its place.
--- No value removes.
function Parameters.set(message, place, name, value, position)
  local kept, seen, new = {}, 0, value and encode(name, value)
  for pair in pairs_of(message, place) do
    local is_named = name_of(pair) == name
    if is_named then seen = seen + 1 end
    if not is_named or position and seen ~= position then
      kept[#kept + 1] = pair
    elseif position then
      kept[#kept + 1], new = new, nil
    end
  end
  kept[#kept + 1] = new
  if value or seen >= (position or 1) then Parameters.set_text(message, place, table.concat(kept, "&")) end
end

function Parameters.clear(message, place)
  if Parameters.text(message, place) ~= "" then Parameters.set_text(message, place, "") end
end

--- Copies one parameter, or one of its values, or with no name all. They replace those of their names.
function Parameters.copy(message, place, source, name, position)
  if position then
    local value = Parameters.values(source, place, name)[position]
    return value and Parameters.set(message, place, name, value)
  end
  local copied, names, kept = {}, {}, {}
  for pair in pairs_of(source, place) do
    if not name or name_of(pair) == name then copied[#copied + 1], names[name_of(pair)] = pair, true end
  end
  if not copied[1] then return end
  for pair in pairs_of(message, place) do
    if not names[name_of(pair)] then kept[#kept + 1] = pair end
  end
  kept[#kept + 1] = table.concat(copied, "&")
  Parameters.set_text(message, place, table.concat(kept, "&"))
end

return Parameters
