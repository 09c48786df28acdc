import { type Definitions, quoted } from "./definition.js";

export const BUNDLE_DIAGNOSTICS = {
  "xml-syntax": {
    severity: "error",
    meaning: "A file is not well-formed XML.",
    help: "Check the tags and quotes at this place. In text, write & as &amp; and < as &lt;.",
    message: ({ cause }: { cause: string }) => `invalid XML: ${cause}`,
  },
  "notation-invalid": {
    severity: "error",
    meaning: "YAML that stands for XML does not follow the notation.",
    help: "Write an attribute as .name, text as .@ and a child element as Name. docs/notation.md has the rules.",
    message: ({ cause }: { cause: string }) => cause,
  },
  "reference-invalid": {
    severity: "error",
    meaning: "A $ref is malformed, names a URL, leads nowhere or is part of a cycle.",
    help: 'Write $ref: "file.yaml#/pointer", relative to the file that holds it.',
    message: ({ reference, cause }: { reference: string; cause: string }) => `$ref ${quoted(reference)} ${cause}`,
  },
  "element-unknown": {
    severity: "error",
    meaning: "A policy or flow holds an element, an attribute or text that has no meaning there.",
    help: "Correct the name, move it to where it belongs, or delete it.",
    message: ({ what, parent, hint }: { what: string; parent: string; hint: string }) =>
      `<${parent}> takes no ${what}${hint}`,
  },
  "element-unsupported": {
    severity: "error",
    meaning: "A policy or flow uses a feature of Apigee that cannot run on Envoy.",
    help: "Delete it, or keep this proxy on Apigee.",
    message: ({ what, parent }: { what: string; parent: string }) => `${what} in <${parent}> is not supported`,
  },
  "element-ignored": {
    severity: "warning",
    meaning: "An element is misplaced in a way that Apigee tolerates, or has no effect on Envoy.",
    help: "Move it to where it belongs, or delete it.",
    message: ({ what, parent }: { what: string; parent: string }) => `${what} has no effect in <${parent}>`,
  },
  "element-repeated": {
    severity: "error",
    meaning: "An element that may stand once stands twice.",
    help: "Keep one of the two, or merge them.",
    message: ({ name, parent }: { name: string; parent: string }) => `<${parent}> takes only one <${name}>`,
  },
  "element-missing": {
    severity: "error",
    meaning: "A required element, attribute or text is absent or empty.",
    help: "Add it.",
    message: ({ what, parent }: { what: string; parent: string }) => `<${parent}> needs ${what}`,
  },
  "element-value-invalid": {
    severity: "error",
    meaning: "An element or attribute holds a value of the wrong kind.",
    help: "Write a value of the kind that the message names.",
    message: ({ what, value, expected }: { what: string; value: string; expected: string }) =>
      `${what} must be ${expected}, not ${quoted(value)}`,
  },
} as const satisfies Definitions;
