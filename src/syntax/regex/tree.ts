import type { CharacterSet } from "./character-set.js";

/** A regular expression with its flags already applied, so that no consumer needs to know Java's. */
export interface Regex {
  readonly source: string;
  readonly root: RegexNode;
  readonly groupCount: number;
  readonly groupNames: Readonly<Record<string, number>>;
}

/** `last-line-end` is the end of the text, or the place before a line break that ends it. Unix lines end only at LF. */
export type Anchor =
  | "text-start"
  | "text-end"
  | "word-boundary"
  | "no-word-boundary"
  | `${"" | "unix-"}${"line-start" | "line-end" | "last-line-end"}`;

export interface Repeat {
  readonly kind: "repeat";
  readonly body: RegexNode;
  readonly min: number;
  /** Absent when there is no upper bound. */
  readonly max?: number;
  readonly lazy: boolean;
}

export interface Lookaround {
  readonly kind: "lookaround";
  readonly body: RegexNode;
  readonly behind: boolean;
  readonly negated: boolean;
}

export type RegexNode =
  | { readonly kind: "character"; readonly set: CharacterSet }
  | { readonly kind: "sequence"; readonly items: readonly RegexNode[] }
  | { readonly kind: "choice"; readonly options: readonly RegexNode[] }
  | { readonly kind: "group"; readonly index: number; readonly body: RegexNode }
  | { readonly kind: "anchor"; readonly anchor: Anchor }
  | Repeat
  | Lookaround;

export function character(set: CharacterSet): RegexNode {
  return { kind: "character", set };
}

export function sequence(items: readonly RegexNode[]): RegexNode {
  return items.length === 1 && items[0] ? items[0] : { kind: "sequence", items };
}

export function choice(options: readonly RegexNode[]): RegexNode {
  return options.length === 1 && options[0] ? options[0] : { kind: "choice", options };
}

export function notFollowedBy(body: RegexNode): RegexNode {
  return { kind: "lookaround", body, behind: false, negated: true };
}
