-- Conversions and comparisons for values whose types only the run shows. A table is a node-set.
local Limits = require("edgec.xml.limits")
local Numbers = require("edgec.xpath.numbers")
local Tree = require("edgec.xml.tree")

local spend, text_of = Limits.spend, Tree.text

local Values = {}

function Values.to_string(doc, value)
  local kind = type(value)
  if kind == "table" then return text_of(doc, value[1]) end
  if kind ~= "number" then return tostring(value) end
  local text = Numbers.format(value)
  spend(doc, #text < 15 and 10 or 150) -- the last digits of a double are found by trial
  return text
end

function Values.to_number(doc, value)
  local kind = type(value)
  if kind == "number" then return value end
  if kind == "boolean" then return value and 1 or 0 end
  local text = kind == "table" and text_of(doc, value[1]) or value
  Limits.spend_bytes(doc, #text)
  return Numbers.parse(text)
end

function Values.to_boolean(value)
  local kind = type(value)
  if kind == "number" then return Numbers.is_true(value) end
  if kind == "boolean" then return value end
  return #value > 0
end

function Values.to_nodes(value)
  return type(value) == "table" and value or error("a " .. type(value) .. " is used as a node-set", 0)
end

-- A predicate that gives a number asks for that position.
function Values.selects(value, position)
  if type(value) == "number" then return value == position end
  return Values.to_boolean(value)
end

-- False for no node, which no comparison holds for.
function Values.optional_text(doc, node)
  return node and text_of(doc, node) or false
end

-- Each node's string value; for any other value, a list of one.
function Values.strings(doc, value)
  if type(value) ~= "table" then return { Values.to_string(doc, value) } end
  spend(doc, 2 * #value)
  local strings = {}
  for index = 1, #value do
    strings[index] = text_of(doc, value[index])
  end
  return strings
end

local HOLDS = {
  ["="] = function(a, b) return a == b end,
  ["!="] = function(a, b) return a ~= b end,
  ["<"] = function(a, b) return a < b end,
  ["<="] = function(a, b) return a <= b end,
  [">"] = function(a, b) return a > b end,
  [">="] = function(a, b) return a >= b end,
}
local MIRRORED = { ["="] = "=", ["!="] = "!=", ["<"] = ">", ["<="] = ">=", [">"] = "<", [">="] = "<=" }
Values.HOLDS, Values.MIRRORED = HOLDS, MIRRORED

-- A list keeps its set of strings and its extremes, so that comparing each of many nodes with it stays linear.
local function string_set(doc, nodes)
  if not nodes.strings then
    spend(doc, 10 * #nodes)
    local strings = {}
    for index = 1, #nodes do
      strings[text_of(doc, nodes[index])] = true
    end
    nodes.strings = strings
  end
  return nodes.strings
end

local function extremes(doc, nodes)
  if not nodes.least then
    local least, most = 0 / 0, 0 / 0
    for index = 1, #nodes do
      local number = Values.to_number(doc, text_of(doc, nodes[index]))
      if number < least or least ~= least then least = number end
      if number > most or most ~= most then most = number end
    end
    nodes.least, nodes.most = least, most
  end
  return nodes.least, nodes.most
end

local function compare_with_scalar(doc, operator, nodes, scalar)
  local holds = HOLDS[operator]
  if operator ~= "=" and operator ~= "!=" then
    local least, most = extremes(doc, nodes)
    scalar = Values.to_number(doc, scalar)
    return holds(least, scalar) or holds(most, scalar)
  end
  local is_number = type(scalar) == "number"
  if operator == "=" and not is_number and #nodes > 4 then return string_set(doc, nodes)[scalar] == true end
  for index = 1, #nodes do
    spend(doc, 2)
    local text = text_of(doc, nodes[index])
    if holds(is_number and Values.to_number(doc, text) or text, scalar) then return true end
  end
  return false
end

local function compare_sets(doc, operator, a, b)
  if #a < #b then a, b, operator = b, a, MIRRORED[operator] end
  for index = 1, #b do
    spend(doc, 2)
    if compare_with_scalar(doc, operator, a, text_of(doc, b[index])) then return true end
    -- All of `a` equals this one string, so its first node can stand for it.
    if operator == "!=" and #a > 1 then a = { a[1] } end
  end
  return false
end

function Values.compare(doc, a, operator, b)
  local type_a, type_b = type(a), type(b)
  local is_equality = operator == "=" or operator == "!="
  if type_a == "boolean" or type_b == "boolean" then
    if is_equality or type_a == "table" or type_b == "table" then a, b = Values.to_boolean(a), Values.to_boolean(b) end
  elseif type_a == "table" then
    return (type_b == "table" and compare_sets or compare_with_scalar)(doc, operator, a, b)
  elseif type_b == "table" then
    return compare_with_scalar(doc, MIRRORED[operator], b, a)
  end
  if not is_equality or type(a) ~= type(b) then a, b = Values.to_number(doc, a), Values.to_number(doc, b) end
  return HOLDS[operator](a, b)
end

return Values
