import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** Runs Lua that needs no Envoy handle on the machine's LuaJIT, and returns what it prints. */
export function runLua(source: string, input: string | Uint8Array = ""): Buffer {
  const folder = mkdtempSync(join(tmpdir(), "edgec-lua-"));
  try {
    writeFileSync(join(folder, "main.lua"), source);
    const run = spawnSync("luajit", [join(folder, "main.lua")], { input, maxBuffer: 1 << 28, timeout: 100_000 });
    if (run.error) throw new Error(`cannot run luajit: ${run.error.message}`);
    if (run.status !== 0) throw new Error(`luajit failed: ${run.stderr}`);
    return run.stdout;
  } finally {
    rmSync(folder, { recursive: true });
  }
}
