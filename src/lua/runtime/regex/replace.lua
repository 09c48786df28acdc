-- Java's replaceAll and replaceFirst.
local Buffer = require("string.buffer")
local Matcher = require("edgec.regex.matcher")

local Replace = {}

-- Both the text and the replacement may be a client's, and the result can be as long as their product.
local MOST_GROWTH = 64 * 2 ^ 20

local function malformed()
  error("a regex replacement has a stray $ or \\, or names a group that does not exist", 0)
end

--- The group named after a `$`, and the place after its name. A number runs on for as long as it names a group.
local function read_group(program, replacement, at)
  local name, after = replacement:match("^{(%w+)}()", at)
  if name then return program.group_names[name] or malformed(), after end
  local index = tonumber(replacement:match("^%d", at) or malformed())
  if index > program.group_count then malformed() end
  while true do
    at = at + 1
    local digit = replacement:match("^%d", at)
    if not digit or index * 10 + tonumber(digit) > program.group_count then return index, at end
    index = index * 10 + tonumber(digit)
  end
end

--- Texts and group numbers.
local function read_parts(program, replacement)
  local parts, at = {}, 1
  while at <= #replacement do
    local mark = replacement:sub(at, at)
    local part
    if mark == "$" then
      part, at = read_group(program, replacement, at + 1)
    elseif mark == "\\" then
      part, at = replacement:match("^.", at + 1) or malformed(), at + 2
    else
      part, at = replacement:match("^([^$\\]+)()", at)
    end
    parts[#parts + 1] = part
  end
  return parts
end

local function replace(program, text, replacement, is_all)
  local search = Matcher.search(program, text, true)
  local first, last = Matcher.find(search)
  if not first then return text end
  local parts, result, copied, cost = read_parts(program, replacement), Buffer.new(), 0, 0
  repeat
    result:put(text:sub(copied + 1, first))
    for _, part in ipairs(parts) do
      if type(part) == "number" then part = Matcher.group(search, part) or "" end
      cost = cost + math.max(#part, 1)
      if cost > MOST_GROWTH then error("a regex replacement adds more than 64 MiB", 0) end
      result:put(part)
    end
    copied = last
    if not is_all then break end
    first, last = Matcher.find(search)
  until not first
  return result:put(text:sub(copied + 1)):tostring()
end

function Replace.all(program, text, replacement)
  return replace(program, text, replacement, true)
end

function Replace.first(program, text, replacement)
  return replace(program, text, replacement, false)
end

return Replace
