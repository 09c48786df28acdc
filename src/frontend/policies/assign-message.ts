import { AssignMessageSchema } from "../../../gen/edgec/v1/assign_message_pb.js";
import { readEdits } from "./edits.js";
import type { PolicyReader } from "./reader.js";

export const ASSIGN_MESSAGE_READER: PolicyReader<typeof AssignMessageSchema> = {
  schema: AssignMessageSchema,
  read: ({ assignTo, ignoreUnresolvedVariables, edits }, context) => ({
    type: "AssignMessage",
    target: assignTo?.name || "message",
    createNew: assignTo?.createNew ?? false,
    kind: assignTo?.type === "response" ? "response" : "request",
    ignoreUnresolvedVariables,
    edits: readEdits(edits, context),
  }),
};
