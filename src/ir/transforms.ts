import type { Location } from "../source/span.js";
import type { Rewrite } from "../syntax/rewrite.js";

export interface Transforms {
  /** Replaces the path after the target's own. Starts with `/`. */
  readonly path?: Rewrite;
  /** Replaces the query: what followed `?` in the `path` field. */
  readonly queryString?: Rewrite;
  readonly query: Edits;
  /** Header names are in lower case. */
  readonly headers: Edits;
  readonly origin: Location;
}

/** Removals run before additions. */
export interface Edits {
  /** Names in lower case, in which `*` is any text. */
  readonly remove: readonly string[];
  readonly add: readonly Addition[];
}

export interface Addition {
  readonly name: string;
  readonly value: Rewrite;
  /** Whether earlier values of the name stay. */
  readonly append: boolean;
}

export function rewritesIn({ path = [], queryString = [], query, headers }: Transforms): Rewrite[] {
  return [path, queryString, ...[...query.add, ...headers.add].map(({ value }) => value)];
}
