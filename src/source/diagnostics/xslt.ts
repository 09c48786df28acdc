import type { Definitions } from "./definition.js";

export const XSLT_DIAGNOSTICS = {} as const satisfies Definitions;
