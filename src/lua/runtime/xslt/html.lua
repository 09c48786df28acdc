-- The html output method, as a style for xml/printer.lua.
local Escaping = require("edgec.xml.escaping")
local Printer = require("edgec.xml.printer")

local Html = {}

local function set_of(words)
  local set = {}
  for word in words:gmatch("%S+") do
    set[word] = true
  end
  return set
end

local VOID = set_of("area base basefont br col embed frame hr img input isindex link meta param")
local RAW = set_of("script style")
-- White space beside or inside these would show.
local INLINE = set_of([[a abbr acronym applet b basefont bdo big br button cite code del dfn em font i iframe img input
  ins kbd label map object pre q s samp select small span strike strong sub sup textarea tt u var]])
local BOOLEAN = set_of([[checked compact declare defer disabled ismap multiple nohref noresize noshade nowrap readonly
  selected]])
-- The attributes that hold a URI, and the elements on which they do.
local URI = {
  action = set_of("form"), archive = set_of("object"), background = set_of("body"), classid = set_of("object"),
  cite = set_of("blockquote del ins q"), codebase = set_of("applet object"), data = set_of("object"),
  href = set_of("a area base link"), longdesc = set_of("frame iframe img"), name = set_of("a"),
  profile = set_of("head"), src = set_of("frame iframe img input script"), usemap = set_of("img input object"),
}

local function html_name(tag)
  tag.html_name = tag.html_name or (tag.uri == "" and tag.name:lower() or "")
  return tag.html_name
end

local function is_void(tag)
  return VOID[html_name(tag)]
end

local function is_raw(tag)
  return RAW[html_name(tag)]
end

local function is_inline(tag)
  return tag.kind == "element" and (tag.uri ~= "" or INLINE[html_name(tag)])
end

local function percent_encoded(character)
  return string.format("%%%02X", character:byte())
end

local function put_attribute(printer, tag, value, element)
  local name, out = html_name(tag), printer.out
  out:put(" ", tag.name)
  if BOOLEAN[name] and value:lower() == name then return end
  if URI[name] and URI[name][html_name(element)] then value = value:gsub("[\128-\255]", percent_encoded) end
  out:put('="')
  -- HTML 4 reserves &{ for scripts, so that stays as it is.
  local from, found = 1, value:find("&{", 1, true)
  while found do
    Printer.put_escaped(printer, value:sub(from, found - 1), Escaping.HTML_ATTRIBUTE)
    out:put("&")
    from, found = found + 1, value:find("&{", found + 1, true)
  end
  Printer.put_escaped(printer, value:sub(from), Escaping.HTML_ATTRIBUTE)
  out:put('"')
end

-- A head starts with the encoding.
local function after_start(printer, node, margin)
  if html_name(printer.tree.tag[node]) == "head" then
    printer.out:put(margin or "", '<meta http-equiv="Content-Type" content="')
    Printer.put_escaped(printer, printer.style.content_type, Escaping.HTML_ATTRIBUTE)
    printer.out:put('">')
  end
end

local HOOKS = { is_void = is_void, put_attribute = put_attribute, after_start = after_start }

function Html.style(options, encoding)
  return {
    html = HOOKS,
    indent = options.indent ~= "no",
    is_raw = is_raw,
    is_inline = is_inline,
    instruction_end = ">",
    content_type = (options["media-type"] or "text/html") .. "; charset=" .. encoding,
  }
end

return Html
