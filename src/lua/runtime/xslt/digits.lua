-- Writes decimal digits in any script, with separators between groups.
local Characters = require("edgec.xml.characters")

local Digits = {}

-- `separates(n)` tells whether a separator stands n digits from the end.
function Digits.written(digits, zero, separator, separates)
  if zero == 48 and not separates then return digits end
  local parts = {}
  for at = 1, #digits do
    parts[#parts + 1] = Characters.encode(zero + digits:byte(at) - 48)
    if separates and at < #digits and separates(#digits - at) then parts[#parts + 1] = separator end
  end
  return table.concat(parts)
end

function Digits.characters(text)
  return text:gmatch(".[\128-\191]*")
end

return Digits
