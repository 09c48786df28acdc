import type { Definitions } from "./definition.js";

export const SECURITY_DIAGNOSTICS = {} as const satisfies Definitions;
