import type { Definitions } from "./definition.js";

export const TRANSFORM_DIAGNOSTICS = {} as const satisfies Definitions;
