import { counted, type Paint } from "../../report/terminal.js";
import { traceLine } from "../trace.js";
import { visible } from "../visible.js";
import { explainFailure } from "./explain.js";
import { type CaseResult, hasFailed, type SuiteResult } from "./run.js";
import type { Suite } from "./suite.js";

export function suiteHeading({ file, options: { env } }: Suite, paint: Paint): string {
  return `${paint("bold", visible(file))}${env === undefined ? "" : paint("dim", ` (${visible(env)})`)}\n`;
}

export function caseReport(result: CaseResult, suite: Suite, paint: Paint): string {
  const failed = hasFailed(result);
  const details = [
    ...result.exchange.trace.map((event) => traceLine(event, paint)),
    ...(failed ? explainFailure(result, suite, paint) : []),
  ];
  const verdict = failed ? paint("red", "FAIL") : paint("green", "pass");
  return `  ${verdict}  ${visible(result.case.name)}\n${details.map((line) => `        ${line}\n`).join("")}`;
}

export function summary(suites: readonly SuiteResult[], paint: Paint): string {
  const results = suites.flatMap((suite) => suite.results);
  const [all, failed] = [counted(results.length, "case"), results.filter(hasFailed).length];
  return `\n${failed > 0 ? paint("red", `${failed} of ${all} failed.`) : paint("green", `${all} passed.`)}\n`;
}
