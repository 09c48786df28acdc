import type { Actions, PolicyType } from "../../ir/policies/registry.js";
import type { Lines } from "../code.js";
import type { Scope } from "../flow/scope.js";
import { emitAssignMessage } from "./assign-message.js";
import { emitExtractVariables } from "./extract-variables.js";
import { emitFlowCallout } from "./flow-callout.js";
import { emitMessageLogging } from "./message-logging.js";
import { emitRaiseFault } from "./raise-fault.js";
import { emitXsl } from "./xsl.js";

/** Gives the body of a Lua `function(flow)` that runs one policy. It ends by returning, or by raising a fault. */
export type Emitter<Action> = (action: Action, scope: Scope, policyName: string) => Lines;

const EMITTERS: { readonly [Type in PolicyType]: Emitter<Actions[Type]> } = {
  AssignMessage: emitAssignMessage,
  ExtractVariables: emitExtractVariables,
  FlowCallout: emitFlowCallout,
  MessageLogging: emitMessageLogging,
  RaiseFault: emitRaiseFault,
  XSL: emitXsl,
};

export function emitAction<Type extends PolicyType>(
  action: Actions[Type] & { readonly type: Type },
  scope: Scope,
  policyName: string,
): Lines {
  return EMITTERS[action.type](action, scope, policyName);
}
