import type { Definitions } from "./definition.js";

export const CONFIG_DIAGNOSTICS = {} as const satisfies Definitions;
