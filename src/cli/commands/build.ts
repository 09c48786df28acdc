import { join } from "node:path";
import type { Command } from "commander";
import { EXIT } from "../exit.js";
import {
  addEmitFlags,
  addExamples,
  addReadFlags,
  addReportFlag,
  type EmitFlags,
  INPUT_HELP,
  type ReadFlags,
  type ReportFlags,
} from "../flags.js";
import { printReport } from "../print-report.js";
import { writeAtomically } from "../write-files.js";

interface BuildFlags extends ReadFlags, EmitFlags, ReportFlags {
  readonly out?: string;
}

export function register(program: Command): void {
  const command = program
    .command("build")
    .description("compile proxies to Envoy configuration")
    .argument("<input>", INPUT_HELP)
    .option("--out <folder>", "where to write envoy.yaml (default: standard output)");
  addReportFlag(addEmitFlags(addReadFlags(command)));
  addExamples(command, ["edgec build examples/petstore --env prod --out out", "edgec build config.yaml --port 9000"]);
  command.action(build);
}

async function build(input: string, flags: BuildFlags): Promise<void> {
  const { compile, diskTree } = await import("../../index.js");
  const result = compile({ ...flags, input, tree: diskTree() });
  const { out } = flags;
  printReport(result.diagnostics, flags.report, result.ok && out === undefined);
  if (!result.ok) process.exitCode = EXIT.inputErrors;
  else if (out === undefined) process.stdout.write(Object.values(result.files).join(""));
  else writeAtomically(Object.entries(result.files).map(([name, text]) => [join(out, name), text]));
}
