import { SyntaxProblem } from "./syntax-problem.js";

/** Text, and fields as a letter and how often it was written. */
export type TimeFormat = readonly (string | readonly [letter: string, width: number])[];

const LETTERS = "GyYMLwDdEuaHkKhmsSzZX";

/** Parses a pattern of Java's SimpleDateFormat. */
export function parseTimeFormat(text: string): TimeFormat {
  return Array.from(text.matchAll(/([A-Za-z])\1*|''|'((?:[^']|'')+)'|[^A-Za-z']+|'/g), (match) => {
    const { 0: whole, 1: letter, 2: quoted, index } = match;
    if (whole === "'") throw new SyntaxProblem("a quote is not closed", index);
    if (letter === undefined) return (quoted ?? whole).replaceAll("''", "'");
    if (!LETTERS.includes(letter))
      throw new SyntaxProblem(`the letter ${letter} is not supported`, index, whole.length);
    return [letter, whole.length] as const;
  });
}
