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

/** A user's text inside a message: quoted, on one line, and never long. */
export function quoted(text: string): string {
  return JSON.stringify(text.length > 200 ? `${text.slice(0, 200)}...` : text);
}
