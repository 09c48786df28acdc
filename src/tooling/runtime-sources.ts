import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

export const RUNTIME_MODULE_ID = "virtual:lua-runtime";

const RUNTIME_FOLDER = join(import.meta.dirname, "../lua/runtime");

/** The JavaScript of `virtual:lua-runtime`. Embedding the Lua keeps the compiler's core off the disk. */
export function runtimeModuleSource(): string {
  const modules = readdirSync(RUNTIME_FOLDER, { recursive: true, encoding: "utf8" })
    .filter((path) => path.endsWith(".lua"))
    .sort()
    .map((path) => [
      path.slice(0, -".lua".length).replaceAll(/[\\/]/g, "."),
      readFileSync(join(RUNTIME_FOLDER, path), "utf8"),
    ]);
  return `export default new Map(${JSON.stringify(modules)});`;
}
