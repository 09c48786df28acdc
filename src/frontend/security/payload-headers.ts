import type { Proxy } from "../../ir/gateway.js";
import { jwtsIn } from "../../ir/security.js";
import type { Workspace } from "../../source/workspace.js";

/** Envoy 1.40 removes every payload header from all requests, so one proxy's must carry no proxy's credential. */
export function checkPayloadHeaders(proxies: readonly Proxy[], workspace: Workspace): void {
  const operations = proxies.flatMap((proxy) => proxy.operations);
  const jwts = new Set(operations.flatMap(({ authentication }) => jwtsIn(authentication)));
  const readers = [...jwts, ...operations.flatMap(({ apiKey }) => apiKey ?? [])];
  const dashed = (name: string): string => name.replaceAll("_", "-");
  const taken = new Set(["authorization"]);
  for (const { locations } of readers) {
    for (const { source, name } of locations) if (source === "header") taken.add(dashed(name));
  }
  for (const { payloadHeader: name, origin } of jwts) {
    if (name === undefined || !taken.has(dashed(name))) continue;
    workspace.reporter.report("payload-header-taken", workspace.spanAt(origin), { name });
  }
}
