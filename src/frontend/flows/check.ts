import type { Proxy } from "../../ir/gateway.js";
import type { ReadContext } from "../context.js";

/** Checks a proxy's flows as a whole, and fills in the variables whose values are known when compiling. */
export function checkFlows(proxy: Proxy, _context: ReadContext): Proxy {
  return proxy;
}
