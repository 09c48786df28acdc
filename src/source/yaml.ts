import {
  Composer,
  type CST,
  isAlias,
  isMap,
  isScalar,
  isSeq,
  Lexer,
  type ParsedNode,
  Parser,
  type YAMLMap,
} from "yaml";
import type { DataNode, Entry, ScalarNode } from "./data.js";
import { LIMITS } from "./limits.js";
import type { Reporter } from "./reporter.js";
import type { SourceFile, Span } from "./span.js";

const QUOTING_HELP = 'Quote the whole value, as in "{path.a}-x".';
const MOST_SYNTAX_ERRORS = 20;

interface Anchored {
  readonly node: DataNode;
  readonly values: number;
}

interface Reading {
  readonly file: SourceFile;
  readonly reporter: Reporter;
  readonly anchors: Map<string, Anchored>;
  /** Values met so far, an alias counting for all that it stands for. */
  values: number;
  aliasedValues: number;
}

/** Reads one YAML document. Returns nothing, and reports why, when the file cannot be read with certainty. */
export function parseYaml(file: SourceFile, reporter: Reporter): DataNode | undefined {
  const tokens = tokenise(file, reporter);
  if (tokens === undefined) return undefined;
  // The library's own duplicate check is quadratic.
  const documents = [...new Composer({ prettyErrors: false, uniqueKeys: false, merge: false }).compose(tokens)];
  const before = reporter.errorCount;
  const problems = documents.flatMap(({ errors, warnings }) => [
    ...errors,
    ...warnings.filter(({ code }) => code === "TAG_RESOLVE_FAILED"),
  ]);
  reportSyntax(problems.slice(0, MOST_SYNTAX_ERRORS), file, reporter);
  const [first, second] = documents.flatMap(({ contents }) => (contents && !isBlank(contents) ? [contents] : []));
  if (second) reporter.report("yaml-syntax", spanOf(second, file), { cause: "a file holds one document, not two" });
  if (reporter.errorCount > before) return undefined;
  if (!first) return reporter.report("file-empty", { file, start: 0, end: 0 }, { path: file.path });
  const node = convert(first, { file, reporter, anchors: new Map(), values: 0, aliasedValues: 0 });
  return reporter.errorCount > before ? undefined : node;
}

/** Parses without recursion, so that nesting is known to be bounded before anything recurses. */
function tokenise(file: SourceFile, reporter: Reporter): CST.Token[] | undefined {
  const parser = new Parser();
  const tokens: CST.Token[] = [];
  for (const lexeme of new Lexer().lex(file.text)) {
    for (const token of parser.next(lexeme)) tokens.push(token);
    if (parser.stack.length > LIMITS.nesting) {
      const span = { file, start: parser.offset, end: parser.offset };
      return reporter.report("limit-exceeded", span, { what: "the nesting of YAML", limit: LIMITS.nesting });
    }
  }
  return [...tokens, ...parser.end()];
}

function reportSyntax(problems: { message: string; pos: number[] }[], file: SourceFile, reporter: Reporter): void {
  const linesReported = new Set<number>();
  for (const { message, pos } of problems) {
    const [start = 0, end = start] = pos;
    const lineStart = file.text.lastIndexOf("\n", start - 1) + 1;
    // One slip often sets off several errors on its line.
    if (linesReported.has(lineStart)) continue;
    linesReported.add(lineStart);
    const nearby = file.text.slice(Math.max(lineStart, start - 200), start + 1);
    const bracesInText = /\{[^\s{}:,]*\}+[^\s,\]}]$|[^\s{[,:]\{$/.test(nearby);
    const cause = bracesInText ? "a value that mixes {braces} with other text must be quoted" : message;
    reporter.report("yaml-syntax", { file, start, end }, { cause }, bracesInText ? { help: QUOTING_HELP } : {});
  }
}

function isBlank(node: ParsedNode): boolean {
  return isScalar(node) && node.value === null && node.source === "";
}

function spanOf({ range }: ParsedNode, file: SourceFile): Span {
  return { file, start: range[0], end: range[1] };
}

function nothingAt(span: Span): ScalarNode {
  return { kind: "scalar", value: "", type: "null", span };
}

function convert(source: ParsedNode, reading: Reading): DataNode {
  const span = spanOf(source, reading.file);
  if (isAlias(source)) return resolveAlias(source.source, span, reading);
  const valuesBefore = reading.values++;
  let node: DataNode;
  if (isMap(source)) node = convertMap(source, span, reading);
  else if (isSeq(source)) node = { kind: "list", items: source.items.map((item) => convert(item, reading)), span };
  else node = { kind: "scalar", value: source.source, type: scalarType(source.value), span };
  if (source.anchor) reading.anchors.set(source.anchor, { node, values: reading.values - valuesBefore });
  return node;
}

function scalarType(value: unknown): ScalarNode["type"] {
  if (value === null) return "null";
  if (typeof value === "number") return "number";
  return typeof value === "boolean" ? "boolean" : "string";
}

function resolveAlias(name: string, span: Span, reading: Reading): DataNode {
  const anchored = reading.anchors.get(name);
  if (anchored === undefined) {
    const cause = `no anchor &${name.slice(0, 60)} ends before this alias; a value that starts with * must be quoted`;
    reading.reporter.report("yaml-syntax", span, { cause });
    return nothingAt(span);
  }
  if (reading.aliasedValues > LIMITS.expandedValues) return nothingAt(span);
  reading.values += anchored.values;
  reading.aliasedValues += anchored.values;
  if (reading.aliasedValues > LIMITS.expandedValues) {
    const limit = `${LIMITS.expandedValues} values`;
    reading.reporter.report("limit-exceeded", span, { what: "the expansion of aliases", limit });
  }
  return anchored.node;
}

function convertMap(source: YAMLMap.Parsed, span: Span, reading: Reading): DataNode {
  const [only] = source.items;
  const isBare = source.flow && source.items.length === 1 && only?.value === null;
  const asText = isBare ? reading.file.text.slice(span.start, span.end) : undefined;
  if (asText !== undefined && isMap(only?.key)) return { kind: "scalar", value: asText, type: "string", span };

  const entries = new Map<string, Entry>();
  const ownKeys = new Map<string, Span>();
  for (const pair of source.items) {
    const key = convert(pair.key, reading);
    const value = pair.value ? convert(pair.value, reading) : nothingAt(key.span);
    if (key.kind !== "scalar") {
      reading.reporter.report("yaml-syntax", key.span, { cause: "a key must be plain text" }, { help: QUOTING_HELP });
    } else if (isScalar(pair.key) && pair.key.type === "PLAIN" && key.value === "<<") {
      for (const entry of mergedEntries(value, reading)) {
        if (!entries.has(entry.key.value)) entries.set(entry.key.value, entry);
      }
    } else {
      const earlier = ownKeys.get(key.value);
      const notes = earlier && [{ message: "first set here", span: earlier }];
      if (notes) reading.reporter.report("duplicate-key", key.span, { key: key.value }, { notes });
      ownKeys.set(key.value, key.span);
      entries.set(key.value, { key, value });
    }
  }
  return { kind: "map", entries: [...entries.values()], asText, span };
}

function mergedEntries(value: DataNode, { reporter }: Reading): Entry[] {
  return (value.kind === "list" ? value.items : [value]).flatMap((source) =>
    source.kind === "map"
      ? source.entries
      : (reporter.report("yaml-syntax", source.span, { cause: "<< merges mappings only" }) ?? []),
  );
}
