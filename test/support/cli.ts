// Runs the built command line, as users do.
import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { inject, onTestFinished, vi } from "vitest";
import type { Files } from "../../src/source/file-tree.js";

export const ROOT = join(import.meta.dirname, "../..");

export interface CliOptions {
  /** The repository's root by default. */
  cwd?: string;
  env?: NodeJS.ProcessEnv;
}

export interface Outcome {
  code: number | null;
  stdout: string;
  stderr: string;
}

export interface Running {
  process: ChildProcessWithoutNullStreams;
  /** Grows as the command writes. */
  output: Omit<Outcome, "code">;
  ended: Promise<Outcome>;
  /** Waits for text on either stream, after what earlier calls matched. */
  waitFor(pattern: RegExp): Promise<RegExpExecArray>;
}

/** Starts a command that is killed when the test ends. */
export function startEdgec(args: readonly string[], { cwd = ROOT, env }: CliOptions = {}): Running {
  if (inject("buildFailure")) throw new Error(inject("buildFailure"));
  const child = spawn(process.execPath, [join(ROOT, "dist/cli/edgec.js"), ...args], {
    cwd,
    env: { ...process.env, NO_COLOR: "1", ENVOY_BIN: inject("envoy"), ...env },
  });
  onTestFinished(() => void child.kill("SIGKILL"));
  const output = { stdout: "", stderr: "" };
  let unread = "";
  for (const stream of ["stdout", "stderr"] as const) {
    child[stream].setEncoding("utf8").on("data", (text) => {
      output[stream] += text;
      unread += text;
    });
  }
  const take = (pattern: RegExp): RegExpExecArray => {
    const match = pattern.exec(unread);
    if (match === null) throw new Error(`edgec has not printed ${pattern}:\n${unread}`);
    unread = unread.slice(match.index + match[0].length);
    return match;
  };
  return {
    process: child,
    output,
    ended: once(child, "close").then(([code]) => ({ code, ...output })),
    waitFor: (pattern) => vi.waitFor(() => take(pattern), { timeout: 60_000, interval: 10 }),
  };
}

export function edgec(args: readonly string[], options?: CliOptions): Promise<Outcome> {
  return startEdgec(args, options).ended;
}

export function writeFiles(folder: string, files: Files): void {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
}

/** A folder with these files, removed when the test ends. */
export function tempFolder(files: Files = {}): string {
  const folder = mkdtempSync(join(tmpdir(), "edgec-test-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  writeFiles(folder, files);
  return folder;
}
