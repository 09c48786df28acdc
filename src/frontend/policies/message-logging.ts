import { MessageLoggingSchema } from "../../../gen/edgec/v1/message_logging_pb.js";
import { trimmed } from "../../source/element.js";
import { delimitersOf, readTemplate } from "../flows/texts.js";
import { spanAt, textAt } from "../model/positions.js";
import type { PolicyReader } from "./reader.js";

export const MESSAGE_LOGGING_READER: PolicyReader<typeof MessageLoggingSchema> = {
  schema: MessageLoggingSchema,
  read(policy, { reporter }) {
    const destination = policy.destination.value;
    if (destination === undefined) {
      const what = "<Syslog> or <CloudLogging>";
      return reporter.report("element-missing", spanAt(policy), { what, parent: "MessageLogging" });
    }
    const line = destination.message;
    const text = line && textAt(line, "text");
    if (!line || !text) return undefined;
    const message = readTemplate(trimmed(text), reporter, delimitersOf(line));
    return { type: "MessageLogging", message, unresolved: line.defaultVariableValue };
  },
};
