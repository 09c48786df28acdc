import { closeSync, fsyncSync, mkdirSync, openSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { Failure } from "./exit.js";

/**
 * Writes every file beside its place and then moves each in, in order. A reader sees the old file or the new one,
 * whenever the process dies, and a full disk changes nothing.
 */
export function writeAtomically(files: readonly (readonly [path: string, content: string | Uint8Array])[]): void {
  const draftOf = (path: string): string => join(dirname(path), `.${basename(path)}.${process.pid}.tmp`);
  const drafts: string[] = [];
  let current = "";
  try {
    for (const [path, content] of files) {
      current = path;
      mkdirSync(dirname(path), { recursive: true });
      const descriptor = openSync(draftOf(path), "w");
      drafts.push(draftOf(path));
      try {
        writeFileSync(descriptor, content);
        fsyncSync(descriptor);
      } finally {
        closeSync(descriptor);
      }
    }
    for ([current] of files) renameSync(draftOf(current), current);
  } catch (error) {
    for (const draft of drafts) rmSync(draft, { force: true });
    throw new Failure(`cannot write ${current}: ${(error as Error).message.replace(/, \w+ '.*/s, "")}`);
  }
}
