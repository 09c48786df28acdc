-- The results of the template functions jsonPath and xpath.
local Document = require("edgec.json.document")
local Fault = require("edgec.fault")
local Value = require("edgec.json.value")

local Queries = {}

--- Takes what `json.path` found. Of an array, only the first element is given unless all of it is wanted.
function Queries.json_result(wants_array, text, kind)
  if kind == Document.TOO_COSTLY then
    Fault.raise(500, "entities.TemplateEvaluationFailed", "A JSONPath needs too much work on this document")
  end
  if kind == "array" and wants_array ~= "true" then
    local array = Document.parse(text)
    local first = array and Document.element(array, array.root, 0)
    if not first then return nil end
    text, kind = Value.text(array, first), Value.kind(array, first)
  end
  return kind ~= "null" and text or nil
end

--- A compiled XPath raises only past a limit.
function Queries.xml_result(query, document)
  if not document then return nil end
  local succeeded, text = pcall(query, document)
  if succeeded then return text end
  Fault.raise(500, "entities.TemplateEvaluationFailed", "An XPath needs too much work on this document")
end

return Queries
