import type { Definitions } from "./definition.js";

export const EXTRACTION_DIAGNOSTICS = {} as const satisfies Definitions;
