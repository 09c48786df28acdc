import type { Definitions } from "./definition.js";

export const TESTING_DIAGNOSTICS = {} as const satisfies Definitions;
