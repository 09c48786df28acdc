import type { Change } from "../change.js";
import { markdownDiff } from "./markdown.js";
import { textDiff } from "./text.js";

export type DiffFormat = "text" | "markdown" | "json";

export function formatDiff(changes: readonly Change[], format: DiffFormat, colour = false): string {
  if (format === "json") return `${JSON.stringify(changes, undefined, 2)}\n`;
  return format === "markdown" ? markdownDiff(changes) : textDiff(changes, colour);
}
