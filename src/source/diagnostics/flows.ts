import { type Definitions, quoted } from "./definition.js";

export const FLOW_DIAGNOSTICS = {
  "condition-syntax": {
    severity: "error",
    meaning: "A condition cannot be parsed.",
    help: 'Write it like: request.verb = "GET" and proxy.pathsuffix MatchesPath "/pets/*". See docs/conditions.md.',
    message: ({ cause }: { cause: string }) => `invalid condition: ${cause}`,
  },
  "condition-precedence": {
    severity: "warning",
    meaning: "A condition mixes And with Or without brackets. In Apigee, Or binds tighter than And.",
    help: "Add brackets that say what you mean.",
    message: ({ meaning }: { meaning: string }) => `Or binds tighter than And, so this means ${quoted(meaning)}`,
  },
  "message-template-syntax": {
    severity: "error",
    meaning: "A message template calls an unknown function, or calls one wrongly.",
    help: "docs/variables.md lists the functions. Write \\{ for a bracket that is only text.",
    message: ({ cause }: { cause: string }) => `invalid message template: ${cause}`,
  },
} as const satisfies Definitions;
