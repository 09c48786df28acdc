import type { Definitions } from "./definition.js";

export const BUNDLE_DIAGNOSTICS = {} as const satisfies Definitions;
