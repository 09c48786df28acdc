import type { Gateway } from "../ir/gateway.js";
import type { EmitOptions } from "../ir/options.js";
import { luaProgram } from "../lua/program.js";
import { Clusters } from "./clusters.js";
import { httpFilters } from "./filters.js";
import { listener } from "./listener.js";
import { routeConfiguration } from "./route-configuration.js";
import type { Message, Resources } from "./types.js";

/** With `rds`, the listener asks for its routes there, and its filters do not depend on which routes exist. */
export function lowerGateway(gateway: Gateway, options: EmitOptions, rds?: Message): Resources {
  const clusters = new Clusters(options);
  const script = luaProgram(gateway, options);
  const routes = routeConfiguration(gateway, script, clusters, options);
  const filters = httpFilters({ lua: script !== undefined || rds !== undefined });
  return {
    listener: listener(filters, rds ? { rds } : { route_config: routes }, options),
    routeConfiguration: routes,
    clusters: clusters.all,
  };
}
