import { combined, type Effects, type Write } from "../effects.js";
import { printEntry } from "../variables.js";
import { type Edit, editEffects } from "./edits.js";

export interface AssignMessage {
  readonly type: "AssignMessage";
  /** The message to change. */
  readonly target: string;
  /** Whether to start from an empty message. */
  readonly createNew: boolean;
  /** The kind of a named message that is created. */
  readonly kind: "request" | "response";
  readonly ignoreUnresolvedVariables: boolean;
  readonly edits: readonly Edit[];
}

export const UNRESOLVED_IN_ASSIGNMENT = "steps.assignmessage.UnresolvedVariable";

export function assignMessageEffects({ target, ignoreUnresolvedVariables, edits }: AssignMessage): Effects {
  const fault = ignoreUnresolvedVariables ? undefined : UNRESOLVED_IN_ASSIGNMENT;
  const writes = target === "response" ? edits.flatMap(responseWrite) : [];
  return combined([{ creates: [target], writes }, ...edits.map((edit) => editEffects(edit, fault))]);
}

/** Unlike other messages, the response may be replaced after it was edited. */
function responseWrite(edit: Edit): Write[] {
  if (edit.kind !== "add" && edit.kind !== "set" && edit.kind !== "set-field") return [];
  return [{ name: `response.${edit.kind === "set-field" ? edit.field : printEntry(edit.entry)}`, origin: edit.origin }];
}
