import type { Gateway } from "../ir/gateway.js";
import { reasonsForLua } from "../ir/lowering.js";
import { routesOf } from "../ir/routes.js";
import { handlerFor } from "./handler.js";
import { Script } from "./script.js";

/** The gateway's one script, or undefined when every route is native. */
export function luaProgram(gateway: Gateway): string | undefined {
  const routes = routesOf(gateway).filter((route) => reasonsForLua(route).length > 0);
  if (routes.length === 0) return undefined;
  const script = new Script();
  // In order of name, so that a change to what an operation matches does not move its handler.
  for (const route of routes.sort((a, b) => (a.name < b.name ? -1 : 1))) script.add(handlerFor(route, script));
  return script.render([`envoy_on_request = ${script.use("dispatch")}.on_request`]);
}
