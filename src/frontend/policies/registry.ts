import { ASSIGN_MESSAGE_READER } from "./assign-message.js";
import { EXTRACT_VARIABLES_READER } from "./extract-variables.js";
import { FLOW_CALLOUT_READER } from "./flow-callout.js";
import { MESSAGE_LOGGING_READER } from "./message-logging.js";
import { RAISE_FAULT_READER } from "./raise-fault.js";
import type { PolicyReader } from "./reader.js";
import { XSL_READER } from "./xsl.js";

/** The policies that can run, by the name of their XML element. */
export const POLICY_READERS: ReadonlyMap<string, PolicyReader> = new Map<string, PolicyReader>([
  ["AssignMessage", ASSIGN_MESSAGE_READER],
  ["FlowCallout", FLOW_CALLOUT_READER],
  ["MessageLogging", MESSAGE_LOGGING_READER],
  ["RaiseFault", RAISE_FAULT_READER],

  ["ExtractVariables", EXTRACT_VARIABLES_READER],
  ["XSL", XSL_READER],
]);
