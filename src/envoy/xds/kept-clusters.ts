// Envoy takes the files one at a time, so for a moment the old routes run on the new clusters.
import { sortedBy } from "../../ir/groups.js";
import type { Named } from "../types.js";
import { discoveryResponse, resourcesIn } from "./discovery.js";
import { XDS_FILES, type XdsOptions } from "./options.js";

const WORD = /[\w.-]+/g;

/** The earlier build's clusters that its own routes, script or listener name. */
export function clustersInUse(previous: XdsOptions["previous"] = {}): Named[] {
  const users = `${previous[XDS_FILES.routes] ?? ""}\n${previous[XDS_FILES.listeners] ?? ""}`;
  const words = new Set(users.match(WORD));
  return resourcesIn(previous[XDS_FILES.clusters]).filter(({ name }) =>
    name.match(WORD)?.every((word) => words.has(word)),
  );
}

/** The text of cds.json with `clusters`, and those of `kept` that have other names. */
export function clustersFile(clusters: readonly Named[], kept: readonly Named[]): string {
  const byName = new Map([...kept, ...clusters].map((cluster) => [cluster.name, cluster]));
  const sorted = sortedBy([...byName.values()], ({ name }) => [name]);
  return discoveryResponse("clusters", sorted);
}

/** Whether the first cds.json holds a cluster that the second lacks. */
export function hasMoreClusters(file: string | undefined, other: string | undefined): boolean {
  const known = new Set(resourcesIn(other).map(({ name }) => name));
  return resourcesIn(file).some(({ name }) => !known.has(name));
}
