import { type Effects, templateEffects } from "../effects.js";
import type { Template } from "../flows.js";

export interface MessageLogging {
  readonly type: "MessageLogging";
  readonly message: Template;
  /** Written in place of an unset variable. */
  readonly unresolved: string;
}

export function messageLoggingEffects({ message }: MessageLogging): Effects {
  return templateEffects(message);
}
