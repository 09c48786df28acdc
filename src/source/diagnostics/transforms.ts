import { type Definitions, quoted } from "./definition.js";

// These messages are worded as Apigee words them, so that searching for one finds Apigee's pages too.

const HEADER_NAME_CHARACTERS = "A-Z a-z 0-9 - ! # $ % & ' * + . ^ _ ` | ~";
const PATH_CHARACTERS = "A-Z a-z 0-9 - . _ ~ ! $ & ' ( ) * + , ; = : @ / ? and %XX";

export const TRANSFORM_DIAGNOSTICS = {
  "header-variable-invalid": {
    severity: "error",
    meaning: "A {header.NAME} variable does not name a header.",
    help: "Correct the name. Pseudo headers such as :path cannot be read; use {request.path}.",
    message: ({ name }: { name: string }) =>
      `Header variable reference ${name} is not a valid header name, supported characters are: ${HEADER_NAME_CHARACTERS}`,
  },
  "query-variable-invalid": {
    severity: "error",
    meaning: "A {query.NAME} variable does not name a query parameter.",
    help: "Write the parameter's name as it is before encoding.",
    message: ({ name }: { name: string }) =>
      `Query variable reference ${name} is not a valid query parameter name, supported characters are: ` +
      "any but white space, control characters, &, = and #",
  },
  "path-variable-undefined": {
    severity: "error",
    meaning: "A {path.NAME} variable is not declared by every path template of the operation.",
    help: "Declare it in the path template, as {NAME} or {NAME=**}.",
    message: ({ name, template }: { name: string; template: string }) =>
      `Path variable reference ${name} is not defined in path template '${template}'.`,
  },
  "request-variable-unknown": {
    severity: "error",
    meaning: "A {request.NAME} variable does not exist.",
    help: "Use {request.path}, {request.pathsuffix} or {request.querystring}. A header is {header.NAME}.",
    message: ({ name }: { name: string }) =>
      `Request variable reference ${name} is not supported; supported values are "path", "pathsuffix", and "querystring."`,
  },
  "variable-namespace-invalid": {
    severity: "error",
    meaning: "A variable does not start with a known namespace.",
    help: "Start it with path., header., query., request. or flow. A property is {{propertyset.SET.KEY}}.",
    message: ({ reference }: { reference: string }) =>
      `Invalid namespace for variable reference: ${reference}; supported values are "path", "header", and "query."`,
  },
  "rewrite-unbalanced": {
    severity: "error",
    meaning: "A rewrite has a { or } without its partner, or one pair inside another.",
    help: "Close each variable, as in {path.id}. In a path, write a literal bracket as %7B or %7D.",
    message: ({ kind }: { kind: string }) => `Unbalanced curly brackets in ${kind} rewrite.`,
  },
  "rewrite-invalid-characters": {
    severity: "error",
    meaning: "A rewrite's constant text holds a character that a path or header cannot.",
    help: "In a path, percent-encode the character. In a header, remove it; a YAML block ends with a line break.",
    message: ({ kind }: { kind: string }) =>
      `Invalid character(s) in ${kind} rewrite, supported characters are: ` +
      (kind === "path" ? PATH_CHARACTERS : "any but line breaks and other control characters"),
  },
  "header-name-invalid": {
    severity: "error",
    meaning: "A header's name holds a character that HTTP does not allow there.",
    help: "Use letters, digits and hyphens.",
    message: ({ name, format }: { name: string; format: string }) =>
      `invalid header name: ${quoted(name)} does not match the required format "${format}"`,
  },
  "header-not-editable": {
    severity: "error",
    meaning: "A transform changes a header in a way that HTTP or Envoy does not allow.",
    help: "Remove this rule. To set the upstream Host, add `host` with `append: false`.",
    message: ({ name, reason }: { name: string; reason: string }) =>
      `this change to header ${quoted(name)} is not possible: ${reason}`,
  },
} as const satisfies Definitions;
