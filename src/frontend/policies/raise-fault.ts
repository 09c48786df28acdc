import { RaiseFaultSchema } from "../../../gen/edgec/v1/assign_message_pb.js";
import { readEdits } from "./edits.js";
import type { PolicyReader } from "./reader.js";

export const RAISE_FAULT_READER: PolicyReader<typeof RaiseFaultSchema> = {
  schema: RaiseFaultSchema,
  read: ({ faultResponse, ignoreUnresolvedVariables = true, shortFaultReason }, context) => ({
    type: "RaiseFault",
    edits: faultResponse && readEdits(faultResponse.edits, context),
    ignoreUnresolvedVariables,
    shortFaultReason,
  }),
};
