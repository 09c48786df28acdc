// The HTTP filters, in the order in which a request meets them.
import { RECORD_CLIENT_PATH } from "./access-log.js";
import { extension, type Named } from "./types.js";

export const LUA_FILTER = "envoy.filters.http.lua";

export interface FilterNeeds {
  readonly lua: boolean;
}

export function httpFilters(needs: FilterNeeds): Named[] {
  // The script itself is in the route configuration. Without this flag a header change would match the route again.
  const lua = extension(LUA_FILTER, "envoy.extensions.filters.http.lua.v3.Lua", { clear_route_cache: false });
  // Without this flag a rewrite sends the old path and query upstream.
  const router = extension("envoy.filters.http.router", "envoy.extensions.filters.http.router.v3.Router", {
    suppress_envoy_headers: true,
  });
  return [RECORD_CLIENT_PATH, ...(needs.lua ? [lua] : []), router];
}
