import { combined, type Effects } from "../effects.js";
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
  return combined([{ creates: [target] }, ...edits.map((edit) => editEffects(edit, fault))]);
}
