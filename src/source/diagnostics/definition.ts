export type Severity = "error" | "warning";

/** One kind of diagnostic. Its key in the table is its stable code. */
export interface Definition {
  readonly severity: Severity;
  /** What it means, in one sentence, for the manual. */
  readonly meaning: string;
  /** How to mend it, for reports and the manual. */
  readonly help: string;
  readonly message: (details: never) => string;
}

export type Definitions = Readonly<Record<string, Definition>>;

/** Odd spaces, marks of no width and separate accents: each makes two names differ that look the same. */
const UNSEEN = /[\u0300-\u036f]|[\xa0\xad\u2000-\u200c\u200e\u200f\u2028-\u202f\u2060\ufeff]/g;

/** A user's text inside a message: quoted, on one line, and never long. */
export function quoted(text: string): string {
  const json = JSON.stringify(text.length > 200 ? `${text.slice(0, 200)}...` : text);
  return json.replace(UNSEEN, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`);
}
