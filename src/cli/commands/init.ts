import type { Command } from "commander";
import { addExamples } from "../flags.js";

export function register(program: Command): void {
  const command = program
    .command("init")
    .description("start an archive with one proxy, a test, and schemas for the editor")
    .argument("[folder]", "where to put it", ".")
    .option("--schemas-only", "only write the schemas, as after an upgrade of edgec");
  addExamples(command, ["edgec init gateway", "edgec init gateway --schemas-only"]);
  command.action(async (folder, flags) => (await import("../init/init.js")).init(folder, flags));
}
