import type { Definitions } from "./definition.js";

export const FLOW_DIAGNOSTICS = {} as const satisfies Definitions;
