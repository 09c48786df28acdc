import { posix } from "node:path";
import type { Proxy } from "../../ir/gateway.js";
import type { ProxySource, ReadContext } from "../context.js";
import { surroundingsOf } from "../flows/surroundings.js";

/** Checks a `sharedflowbundle` folder on its own. It serves no requests, so there is no proxy. */
export function checkSharedFlowBundle({ path }: ProxySource, context: ReadContext): Proxy[] {
  surroundingsOf(context).sharedFlows.readBundle(posix.basename(posix.dirname(path)), path);
  return [];
}
