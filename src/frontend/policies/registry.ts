import { EXTRACT_VARIABLES_READER } from "./extract-variables.js";
import type { PolicyReader } from "./reader.js";

/** The policies that can run, by the name of their XML element. */
export const POLICY_READERS: ReadonlyMap<string, PolicyReader> = new Map<string, PolicyReader>([
  ["ExtractVariables", EXTRACT_VARIABLES_READER],
]);
