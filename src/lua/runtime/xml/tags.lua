-- A tag is what nodes of one kind and name share. Its key tells kind and local name in one comparison:
-- "item", "@id", "?target", "#text". An element's tag also holds its scope: a chain of namespace bindings.
local Tags = {}

Tags.XML_NAMESPACE = "http://www.w3.org/XML/1998/namespace"
Tags.XMLNS_NAMESPACE = "http://www.w3.org/2000/xmlns/"

local KEY_MARKS = { element = "", attribute = "@", instruction = "?", namespace = "=" }

function Tags.new(kind, prefix, localname, uri, scope)
  return {
    kind = kind,
    key = KEY_MARKS[kind] and KEY_MARKS[kind] .. localname or "#" .. kind,
    name = prefix == "" and localname or prefix .. ":" .. localname,
    prefix = prefix,
    localname = localname,
    uri = uri,
    scope = scope,
  }
end

Tags.ROOT = Tags.new("root", "", "", "")
Tags.TEXT = Tags.new("text", "", "", "")
Tags.COMMENT = Tags.new("comment", "", "", "")
-- Text that is printed without escaping.
Tags.RAW_TEXT = Tags.new("text", "", "", "")

Tags.EMPTY_SCOPE = { size = 0, bindings = {} }

-- An empty URI takes the default namespace away.
function Tags.bind(scope, prefix, uri)
  return { outer = scope, prefix = prefix, uri = uri, size = scope.size + 1 }
end

-- A scope from a list of prefixes, each followed by its URI.
function Tags.scope(list)
  local scope = Tags.EMPTY_SCOPE
  for index = 1, #list, 2 do
    scope = Tags.bind(scope, list[index], list[index + 1])
  end
  return scope
end

-- The links of a scope that are in force, outermost first.
function Tags.bindings(scope)
  if scope.bindings then return scope.bindings end
  local innermost_first, seen, link = {}, {}, scope
  while link.outer do
    if not seen[link.prefix] and link.uri ~= "" then innermost_first[#innermost_first + 1] = link end
    seen[link.prefix] = true
    link = link.outer
  end
  local bindings = {}
  for index = #innermost_first, 1, -1 do
    bindings[#bindings + 1] = innermost_first[index]
  end
  scope.bindings = bindings
  return bindings
end

return Tags
