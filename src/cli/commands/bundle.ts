import type { Command } from "commander";
import { EXIT } from "../exit.js";
import { addExamples, addReportFlag, type ReportFlags, TARGET_HELP } from "../flags.js";
import { printReport } from "../print-report.js";
import { writeAtomically } from "../write-files.js";

interface BundleFlags extends ReportFlags {
  readonly out: string;
  readonly target?: string;
}

export function register(program: Command): void {
  const command = program
    .command("bundle")
    .description("write an Apigee bundle from an OpenAPI file, with policies of every type")
    .argument("<input>", "an OpenAPI file, or the folder that holds one")
    .requiredOption("--out <path>", "a .zip file, or the folder to write apiproxy/ in")
    .option("--target <url>", TARGET_HELP);
  addReportFlag(command);
  addExamples(command, ["edgec bundle examples/openapi/openapi.yaml --out out/library.zip"]);
  command.action(run);
}

async function run(input: string, { out, target, report }: BundleFlags): Promise<void> {
  const { bundle, diskTree, zipFiles } = await import("../../index.js");
  const { writeBundleFolder } = await import("../write-bundle-folder.js");
  const result = bundle({ input, target, tree: diskTree() });
  printReport(result.diagnostics, report);
  if (!result.ok) process.exitCode = EXIT.inputErrors;
  else if (/\.zip$/i.test(out)) writeAtomically([[out, zipFiles(result.files)]]);
  else writeBundleFolder(out, result.files);
}
