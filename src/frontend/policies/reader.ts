import type { DescMessage, MessageShape } from "@bufbuild/protobuf";
import type { SharedFlow } from "../../ir/flows.js";
import type { Action } from "../../ir/policies/registry.js";
import type { Reporter } from "../../source/reporter.js";
import type { SourceFile, Text } from "../../source/span.js";
import type { ReadOptions } from "../context.js";

/** What the reader of a policy is given. A lookup that fails has reported why. */
export interface PolicyContext {
  readonly reporter: Reporter;
  readonly options: ReadOptions;
  /** The policy's name. */
  readonly name: string;
  /** The file that a URL such as `xsl://a.xsl` names, from the proxy's or shared flow's `resources/`. */
  readonly resource: (url: Text) => SourceFile | undefined;
  readonly sharedFlow: (name: Text) => SharedFlow | undefined;
}

export interface PolicyReader<Schema extends DescMessage = DescMessage> {
  readonly schema: Schema;
  /** Reports what is wrong, and returns nothing when the policy cannot run. */
  read(message: MessageShape<Schema>, context: PolicyContext): Action | undefined;
}
