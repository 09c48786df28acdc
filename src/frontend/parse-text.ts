import { type Span, spanWithin, type Text } from "../source/span.js";
import { SyntaxProblem } from "../syntax/syntax-problem.js";

/** Runs one of the small parsers on a user's text, and hands a problem to `complain` with its exact place. */
export function parseText<Tree>(
  text: Text,
  parse: (value: string) => Tree,
  complain: (span: Span, cause: string) => void,
): Tree | undefined {
  try {
    return parse(text.value);
  } catch (error) {
    if (!(error instanceof SyntaxProblem)) throw error;
    complain(spanWithin(text, error.offset, error.length), error.message);
    return undefined;
  }
}
