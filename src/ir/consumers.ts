// Who may call what with an API key. No key is held here, only digests.
import type { Location } from "../source/span.js";
import type { Segment } from "../syntax/path-template.js";

export interface Consumers {
  /** Those that hold in the environment, in order of name. */
  readonly products: readonly Product[];
  /** The approved keys of approved apps, in order of digest. */
  readonly keys: readonly ApiKey[];
}

export interface Product {
  readonly name: string;
  readonly grants: readonly Grant[];
  readonly origin: Location;
}

/** Calls that a product covers. */
export interface Grant {
  /** A proxy's name. Absent means every proxy. */
  readonly proxy?: string;
  /** The path after the base path. */
  readonly segments: readonly Segment[];
  /** In upper case. Empty means every method. */
  readonly methods: readonly string[];
}

export interface ApiKey {
  /** SHA-256, in lower-case hexadecimal. */
  readonly digest: string;
  readonly app: string;
  /** Sorted names. */
  readonly products: readonly string[];
  /** In milliseconds since 1970. Absent means never. */
  readonly expiresAt?: number;
  readonly origin: Location;
}

export function grantsFor({ grants }: Product, proxyName: string): Grant[] {
  return grants.filter(({ proxy }) => proxy === undefined || proxy === proxyName);
}
