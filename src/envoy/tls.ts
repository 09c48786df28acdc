import { isIP } from "node:net";
import type { EmitOptions } from "../ir/options.js";
import type { Tls } from "../ir/target.js";
import { extension, type Message } from "./types.js";

/** Envoy verifies nothing without `trusted_ca`, checks no name without a matcher, and sends no SNI unless told. */
export function upstreamTls({ serverName }: Tls, { caFile }: EmitOptions): Message {
  const isAddress = isIP(serverName) !== 0;
  const name = serverName.replace(/\.$/, "");
  return extension("envoy.transport_sockets.tls", "envoy.extensions.transport_sockets.tls.v3.UpstreamTlsContext", {
    sni: isAddress ? undefined : name,
    common_tls_context: {
      tls_params: { tls_minimum_protocol_version: "TLSv1_2", tls_maximum_protocol_version: "TLSv1_3" },
      validation_context: {
        trusted_ca: { filename: caFile },
        match_typed_subject_alt_names: [{ san_type: isAddress ? "IP_ADDRESS" : "DNS", matcher: { exact: name } }],
      },
    },
  });
}
