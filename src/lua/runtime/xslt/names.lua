-- Tags for the nodes that a stylesheet makes. Those for computed names are made once for each run.
local Characters = require("edgec.xml.characters")
local Limits = require("edgec.xml.limits")
local Nodes = require("edgec.xpath.nodes")
local Tags = require("edgec.xml.tags")

local memo, spend = Nodes.memo, Limits.spend

local Names = {}

local STEPS_PER_TAG = 200

-- Equal scopes are one table, so that the printer sees at once that a child declares nothing new.
local fixed_scopes = {}

-- An element whose name is known when the script loads. The list holds prefixes, each followed by its URI.
function Names.element(prefix, localname, uri, namespaces)
  local key = table.concat(namespaces, "\0")
  fixed_scopes[key] = fixed_scopes[key] or Tags.scope(namespaces)
  return Tags.new("element", prefix, localname, uri, fixed_scopes[key])
end

local function trimmed(doc, text)
  spend(doc, STEPS_PER_TAG + 4 * #text)
  return Characters.trimmed(text)
end

local function invalid(name)
  error("'" .. name:sub(1, 100) .. "' is not a valid name here", 0)
end

local function split(doc, name, namespaces)
  local prefix, localname = Characters.split_name(trimmed(doc, name))
  if not prefix then invalid(name) end
  if not namespaces then return prefix, localname end
  local uri = namespaces[prefix] or (prefix == "" and "") or (prefix == "xml" and Tags.XML_NAMESPACE)
  return prefix, localname, uri or error("the namespace prefix of '" .. name:sub(1, 100) .. "' is not declared", 0)
end

local function new_tag(doc, kind, name, where)
  local prefix, localname, uri = split(doc, name, type(where) == "table" and where)
  uri = uri or where
  if uri == Tags.XMLNS_NAMESPACE or (kind == "attribute" and trimmed(doc, name) == "xmlns") then invalid(name) end
  if uri == Tags.XML_NAMESPACE then return Tags.new(kind, "xml", localname, uri, Tags.EMPTY_SCOPE) end
  if uri == "" then return Tags.new(kind, "", localname, uri, Tags.EMPTY_SCOPE) end
  if prefix == "xml" or prefix == "xmlns" then prefix = "ns0" end
  return Tags.new(kind, prefix, localname, uri, Tags.bind(Tags.EMPTY_SCOPE, prefix, uri))
end

-- `where` is the name's URI, or a table of URIs by prefix.
function Names.computed(doc, kind, name, where)
  local by_place = memo(doc, kind)
  local tags = by_place[where]
  if not tags then
    tags = {}
    by_place[where] = tags
  end
  tags[name] = tags[name] or new_tag(doc, kind, name, where)
  return tags[name]
end

function Names.instruction(doc, name)
  local tags = memo(doc, "instruction")
  if not tags[name] then
    local target = trimmed(doc, name)
    if not Characters.is_local_name(target) or target:lower() == "xml" then invalid(name) end
    tags[name] = Tags.new("instruction", "", target, "")
  end
  return tags[name]
end

-- The name as the compiler writes it: `local` or `{uri}local`.
function Names.expanded(doc, name, namespaces)
  local _, localname, uri = split(doc, name, namespaces)
  return uri == "" and localname or "{" .. uri .. "}" .. localname
end

local function bound_uri(scope, prefix)
  while scope.outer and scope.prefix ~= prefix do
    scope = scope.outer
  end
  return scope.uri
end

-- An element whose own prefix is given to another namespace takes a new one.
local function extended(doc, tag, prefix, uri)
  prefix = trimmed(doc, prefix)
  if prefix == "xml" and uri == Tags.XML_NAMESPACE then return tag end
  if prefix ~= "" and (prefix == "xml" or prefix == "xmlns" or not Characters.is_local_name(prefix)) then
    invalid(prefix)
  end
  if uri == "" or uri == Tags.XML_NAMESPACE or uri == Tags.XMLNS_NAMESPACE then
    error("a namespace's URI is not allowed", 0)
  end
  if tag.scope.size >= Limits.NAMESPACES_IN_SCOPE then error("too many namespaces are in scope", 0) end
  spend(doc, tag.scope.size)
  local own, bound = tag.prefix, bound_uri(tag.scope, prefix)
  if bound == uri then return tag end
  if prefix == own and uri ~= tag.uri then
    if tag.uri == "" then error("an element in no namespace is given a default namespace", 0) end
    repeat own = (own == "" and "ns" or own) .. "_0" until not bound_uri(tag.scope, own)
  elseif bound and bound ~= "" then
    error("the prefix '" .. prefix .. "' is given two namespaces", 0)
  end
  return Tags.new("element", own, tag.localname, tag.uri, Tags.bind(tag.scope, prefix, uri))
end

function Names.with_namespace(doc, tag, prefix, uri)
  Limits.spend_bytes(doc, #prefix + #uri)
  local tags, key = memo(doc, tag), prefix .. "\0" .. uri
  tags[key] = tags[key] or extended(doc, tag, prefix, uri)
  return tags[key]
end

-- The tag with its parent's namespaces too. Printing does that by itself, but the namespace axis has only the tag.
function Names.inheriting(doc, tag, outer)
  if tag.scope == outer or outer.size == 0 then return tag end
  local tags = memo(doc, tag)
  if not tags[outer] then
    spend(doc, STEPS_PER_TAG + (outer.size + 20) * tag.scope.size)
    local scope = outer
    for _, link in ipairs(Tags.bindings(tag.scope)) do
      if bound_uri(scope, link.prefix) ~= link.uri then scope = Tags.bind(scope, link.prefix, link.uri) end
    end
    if (bound_uri(scope, tag.prefix) or "") ~= tag.uri and tag.prefix ~= "xml" then
      scope = Tags.bind(scope, tag.prefix, tag.uri)
    end
    tags[outer] = Tags.new("element", tag.prefix, tag.localname, tag.uri, scope)
  end
  return tags[outer]
end

return Names
