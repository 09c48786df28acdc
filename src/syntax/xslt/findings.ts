import type { Span } from "../../source/span.js";

export interface Finding {
  readonly cause: string;
  readonly span: Span;
}

/** What reading a stylesheet turns up. */
export class Findings {
  /** Errors by the rules of XSLT 1.0. Where Saxon is needed anyway, it is the judge of these. */
  readonly errors: Finding[] = [];
  /** What no engine may run. */
  readonly refusals: Finding[] = [];
  /** What only Saxon can run. */
  readonly needs: Finding[] = [];

  error(span: Span, cause: string): undefined {
    this.errors.push({ cause, span });
  }

  refuse(span: Span, cause: string): undefined {
    this.refusals.push({ cause, span });
  }

  need(span: Span, cause: string): undefined {
    this.needs.push({ cause, span });
  }
}
