-- Writes to Envoy's log, one line for each entry whatever the text holds.
local Log = {}

local ESCAPES = { ["\n"] = "\\n", ["\r"] = "\\r", ["\t"] = "\\t" }

local function escape(character)
  return ESCAPES[character] or string.format("\\x%02x", character:byte())
end

function Log.line(flow, text)
  flow.handle:logInfo((text:gsub("%c", escape)))
end

return Log
