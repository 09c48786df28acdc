import type { Command } from "commander";
import { addOutputFlags, type BuildFlags, misuseOf } from "../build/flags.js";
import { addEmitFlags, addExamples, addReadFlags, addReportFlag, INPUT_HELP } from "../flags.js";

export function register(program: Command): void {
  const command = program
    .command("build")
    .description("compile proxies to Envoy configuration")
    .argument("<input>", INPUT_HELP);
  addReportFlag(addEmitFlags(addReadFlags(addOutputFlags(command))));
  addExamples(command, [
    "edgec build examples/petstore --env prod --out out",
    "edgec build examples/petstore --env dev --out out --format xds --watch",
    "edgec build config.yaml --port 9000",
  ]);
  command.action(async (input: string, flags: BuildFlags) => {
    const misuse = misuseOf(flags);
    if (misuse) command.error(`error: ${misuse}`);
    await (await import("../build/build.js")).build(input, flags);
  });
}
