import { printParseErrorCode, visit } from "jsonc-parser";
import type { DataNode, Entry, ScalarNode } from "./data.js";
import { LIMITS } from "./limits.js";
import type { Reporter } from "./reporter.js";
import type { SourceFile, Span } from "./span.js";

interface Open {
  readonly start: number;
  readonly items: DataNode[];
  readonly entries?: Map<string, Entry>;
  key?: ScalarNode;
}

/** Ends the visit: what follows a syntax error is guesswork. */
class Stop extends Error {}

/** Reads strict JSON. Returns nothing, and reports why, when the file is not that. */
export function parseJson(file: SourceFile, reporter: Reporter): DataNode | undefined {
  const at = (start: number, length: number): Span => ({ file, start, end: start + length });
  if (file.text.trim() === "") return reporter.report("file-empty", at(0, 0), { path: file.path });
  const root: Open = { start: 0, items: [] };
  const stack: Open[] = [];
  let values = 0;

  const add = (value: DataNode): void => {
    if (++values > LIMITS.jsonValues) {
      reporter.report("limit-exceeded", value.span, { what: "the number of JSON values", limit: LIMITS.jsonValues });
      throw new Stop();
    }
    const { key, entries, items } = stack.at(-1) ?? root;
    if (key) entries?.set(key.value, { key, value });
    else items.push(value);
  };
  const open = (start: number, entries?: Open["entries"]): void => {
    if (stack.push({ start, items: [], entries }) <= LIMITS.nesting) return;
    reporter.report("limit-exceeded", at(start, 1), { what: "the nesting of JSON", limit: LIMITS.nesting });
    throw new Stop();
  };
  const close = (last: number): void => {
    const { start, items, entries } = stack.pop() ?? root;
    const span = { file, start, end: last + 1 };
    add(entries ? { kind: "map", entries: [...entries.values()], span } : { kind: "list", items, span });
  };

  try {
    visit(
      file.text,
      {
        onObjectBegin: (start) => open(start, new Map()),
        onArrayBegin: (start) => open(start),
        onObjectEnd: close,
        onArrayEnd: close,
        onObjectProperty(key, start, length) {
          const parent = stack.at(-1) ?? root;
          parent.key = { kind: "scalar", value: key, type: "string", span: at(start, length) };
          if (parent.entries?.has(key)) reporter.report("duplicate-key", parent.key.span, { key });
        },
        onLiteralValue(literal, start, length) {
          const type = literal === null ? "null" : (typeof literal as ScalarNode["type"]);
          const value = type === "string" ? literal : file.text.slice(start, start + length);
          add({ kind: "scalar", value, type, span: at(start, length) });
        },
        onError(code, start, length) {
          const words = printParseErrorCode(code).replace(/\B[A-Z]/g, " $&");
          const isCutOff =
            start + length >= file.text.length &&
            (stack.length > 0 || length === 0) &&
            !/[\]}]\s*$/.test(file.text.slice(start));
          const cause = isCutOff ? "the file ends too soon" : words.toLowerCase();
          reporter.report("json-syntax", at(start, length), { cause });
          throw new Stop();
        },
      },
      { disallowComments: true },
    );
  } catch (error) {
    if (error instanceof Stop) return undefined;
    throw error;
  }
  return root.items[0];
}
