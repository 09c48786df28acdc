import type { Definitions } from "./definition.js";

export const POLICY_DIAGNOSTICS = {} as const satisfies Definitions;
