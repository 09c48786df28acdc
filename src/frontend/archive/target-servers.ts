import { type TargetServerConfig, TargetServersSchema } from "../../../gen/edgec/v1/environment_pb.js";
import validate from "../../../gen/validators/targetservers.js";
import type { Reporter } from "../../source/reporter.js";
import type { Workspace } from "../../source/workspace.js";
import { isPort, parseHost } from "../../syntax/url.js";
import type { TargetServer } from "../context.js";
import { nodeAt, spanAt, textAt } from "../model/positions.js";
import { backendOf } from "../target.js";
import { uniqueNames } from "../unique.js";
import { readValue } from "../values.js";
import { readEnvironmentFile } from "./environment-file.js";

const FORMAT = { name: "targetservers.json", schema: TargetServersSchema, validate };

export function readTargetServers(folder: string | undefined, workspace: Workspace): Map<string, TargetServer> {
  const servers = new Map<string, TargetServer>();
  const isNew = uniqueNames("a target server", workspace.reporter);
  for (const config of readEnvironmentFile(folder, FORMAT, workspace)?.targetServers ?? []) {
    const name = textAt(config, "name");
    if (name && isNew(name)) servers.set(name.value, readServer(config, workspace.reporter));
  }
  return servers;
}

/** A server with errors is still returned, so that the proxies that name it report nothing more. */
function readServer(config: TargetServerConfig, reporter: Reporter): TargetServer {
  const { port, protocol } = config;
  const host = readValue(textAt(config, "host"), "host", parseHost, reporter) ?? "";
  if (nodeAt(config, "port") && Number.isInteger(port) && !isPort(port)) {
    const details = { what: "port", value: String(port), cause: "it must be from 1 to 65535" };
    reporter.report("invalid-value", spanAt(config, "port"), details);
  }
  if (!/^(http|)$/i.test(protocol)) {
    const details = { what: "protocol", value: protocol, cause: "only HTTP is supported" };
    reporter.report("invalid-value", spanAt(config, "protocol"), details);
  }
  const backend = backendOf({ host, port, secure: config.tlsInfo?.enabled ?? false });
  return { enabled: config.enabled ?? true, backend, span: spanAt(config, "name") };
}
