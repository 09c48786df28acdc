import { SyntaxProblem } from "./syntax-problem.js";

const MILLISECONDS: Readonly<Record<string, number>> = { ms: 1, s: 1000, m: 60_000, h: 3_600_000 };
const LONGEST_MS = 365 * 24 * 3_600_000;

/** Milliseconds in `60`, `60s`, `500ms` or `1h30m`. */
export function parseDuration(text: string): number {
  const fail = (problem: string): never => {
    throw new SyntaxProblem(problem, 0, text.length);
  };
  const withUnits = /^[\d.]+$/.test(text) ? `${text}s` : text;
  if (text.length > 40 || !/^(\d+(\.\d+)?(ms|s|m|h))+$/.test(withUnits)) {
    fail("write a number of seconds, or units as in 60s, 500ms or 1h30m");
  }
  let total = 0;
  for (const [, amount, unit = ""] of withUnits.matchAll(/([\d.]+)(ms|s|m|h)/g)) {
    total += Number(amount) * (MILLISECONDS[unit] ?? 0);
  }
  if (total > LONGEST_MS) fail("it is longer than a year");
  // Rounding down to 0 would turn a limit off.
  return total > 0 ? Math.max(1, Math.round(total)) : 0;
}
