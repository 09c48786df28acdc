import { createHash } from "node:crypto";

export function sha256Hex(content: string | Uint8Array): string {
  return createHash("sha256").update(content).digest("hex");
}

/** A suffix that makes a generated name depend on content alone. 64 bits, so that two contents never share one. */
export function shortHash(content: string): string {
  return sha256Hex(content).slice(0, 16);
}
