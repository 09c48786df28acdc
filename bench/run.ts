// Runs every benchmark, or those named: npm run bench -- compile requests
import { execFileSync } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";

const all = readdirSync("bench").filter((name) => existsSync(`bench/${name}/run.ts`));
const chosen = process.argv.length > 2 ? process.argv.slice(2) : all;
if (chosen.some((name) => !all.includes(name))) {
  console.error(`The benchmarks are: ${all.join(", ")}`);
  process.exit(2);
}
for (const name of chosen) {
  console.log(`\n== ${name}`);
  const loaders = ["--import", "tsx", "--import", "./src/tooling/register-runtime.ts"];
  execFileSync(process.execPath, [...loaders, `bench/${name}/run.ts`], { stdio: "inherit" });
}
