-- The steps of JSONPath that give several values, and the way in to a compiled path.
local Document = require("edgec.json.document")
local Value = require("edgec.json.value")

local Path = {}

-- `$..*..*` multiplies a document by its depth, twice. An allowance keeps every path's work linear in the document.
local ALLOWANCE, ALLOWANCE_PER_BYTE = 2 ^ 24, 16

local function find(json, path, variables)
  local found = path(json, variables)
  if found then return Value.text(json, found), Value.kind(json, found) end
end

--- The result's text and JSON type; or nil, when a definite path is missing; or nil and "too costly".
function Path.evaluate(json, path, variables)
  json.allowance = ALLOWANCE + ALLOWANCE_PER_BYTE * #json.text
  local succeeded, text, kind = pcall(find, json, path, variables)
  if succeeded then return text, kind end
  if text ~= Document.TOO_COSTLY then error(text, 0) end
  return nil, text
end

--- A variable's text as an index, or false.
function Path.index(text)
  return text:find("^%-?%d+$") ~= nil and tonumber(text)
end

local function add(json, list, value)
  if not value then return end
  Document.spend(json, Document.COST_OF_ITEM)
  list[#list + 1] = value
end

function Path.each(json, values, step, argument)
  local found = {}
  for _, value in ipairs(values) do
    add(json, found, step(json, value, argument))
  end
  return found
end

function Path.each_of(json, nodes, step, arguments)
  local found = {}
  for _, node in ipairs(nodes) do
    Document.spend(json, #arguments)
    for _, argument in ipairs(arguments) do
      add(json, found, step(json, node, argument))
    end
  end
  return found
end

--- An object of those of the named members that exist.
function Path.pick(json, node, names)
  if Value.kind(json, node) ~= "object" then return nil end
  local picked, seen = { names = {} }, {}
  for _, name in ipairs(names) do
    local member = Document.member(json, node, name)
    if member and not seen[name] then
      seen[name], picked.names[#picked + 1] = true, name
      add(json, picked, member)
    end
  end
  return picked
end

--- After `..`, only objects that have every name count.
function Path.pick_all(json, node, names)
  for _, name in ipairs(names) do
    if not Document.member(json, node, name) then return nil end
  end
  return Path.pick(json, node, names)
end

function Path.children(json, nodes)
  local found = {}
  for _, node in ipairs(nodes) do
    for _, child in ipairs((Document.children(json, node))) do
      found[#found + 1] = child
    end
  end
  return found
end

local function clamp(index, count)
  return index < 0 and math.max(index + count, 0) or math.min(index, count)
end

function Path.slice(json, nodes, from, to)
  local found = {}
  for _, node in ipairs(nodes) do
    if from and to and Document.kind(json, node) == "array" then
      local elements = Document.children(json, node)
      for at = clamp(from, #elements) + 1, clamp(to, #elements) do
        found[#found + 1] = elements[at]
      end
    end
  end
  return found
end

local function holds_container(json, node)
  local spans, token = json.spans, node + 1
  while token < node + spans[node] and spans[token] == 0 do
    token = token + 1
  end
  Document.spend(json, token - node)
  return token < node + spans[node]
end

local function add_containers(json, found, node)
  if json.spans[node] == 0 then return end
  found[#found + 1] = node
  if not holds_container(json, node) then return end
  for _, child in ipairs((Document.children(json, node))) do
    add_containers(json, found, child)
  end
end

--- The objects and arrays at or below each node, outer ones first.
function Path.containers(json, nodes)
  local found = {}
  for _, node in ipairs(nodes) do
    add_containers(json, found, node)
  end
  return found
end

local function filter(json, nodes, test, skipped_element_kind)
  local found = {}
  for _, node in ipairs(nodes) do
    local kind = Document.kind(json, node)
    if kind == "array" then
      for _, element in ipairs((Document.children(json, node))) do
        if Document.kind(json, element) ~= skipped_element_kind and test(element) then found[#found + 1] = element end
      end
    elseif kind == "object" and test(node) then
      found[#found + 1] = node
    end
  end
  return found
end

--- Jayway tests each element of an array, but an object itself.
function Path.filter(json, nodes, test)
  return filter(json, nodes, test, nil)
end

--- After `..` an object in an array is among the nodes already, and must not be found twice.
function Path.filter_containers(json, nodes, test)
  return filter(json, nodes, test, "object")
end

return Path
