import { shortHash } from "../../source/digest.js";
import { type Dependencies, localVariables } from "../../syntax/xpath/dependencies.js";
import type { Expression } from "../../syntax/xpath/tree.js";
import type { Script } from "../script.js";

/** Lua expressions for what XPath can read where it is evaluated. The document is always the local `doc`. */
export interface Scope {
  readonly script: Script;
  readonly node: string;
  readonly position: string;
  readonly size: string;
  readonly current: string;
  /** What stands before a local variable's name: nothing, or the table that holds the variables. */
  readonly variablePrefix: string;
  /** Whether the code may run many times for one document, so that remembering a result can pay. */
  readonly repeats: boolean;
  /** How deep in one Lua expression this is. */
  readonly depth: number;
  /** The functions that the host language adds. */
  readonly calls?: Readonly<Record<string, CallEmitter>>;
  /** Compiles a part of the expression. It is here so that the emitters need not import one another. */
  readonly emit: (expression: Expression, scope: Scope) => string;
}

export type CallEmitter = (operands: readonly Expression[], scope: Scope) => string;

/** The scope inside a function whose parameters have the usual names. */
export function functionScope({
  script,
  repeats,
  calls,
  emit,
}: Pick<Scope, "script" | "repeats" | "calls" | "emit">): Scope {
  const focus = { node: "node", position: "position", size: "size", current: "current" };
  return { script, repeats, calls, emit, ...focus, variablePrefix: "", depth: 0 };
}

export function variableName(name: string): string {
  if (/^\w{1,40}$/.test(name)) return `v_${name}`;
  return `v_${name.slice(-40).replace(/\W/g, "_")}_${shortHash(name).slice(0, 8)}`;
}

/** A parameter of a generated function, and the argument for it. */
export type Passed = readonly [parameter: string, argument: string];

export function passedValues(found: Dependencies, scope: Scope): Passed[] {
  const focus = (["node", "position", "size", "current"] as const).filter((part) => found[part]);
  const variables = localVariables(found).map(variableName);
  return [
    ...focus.map((part): Passed => [part, scope[part]]),
    ...variables.map((name): Passed => [name, scope.variablePrefix + name]),
  ];
}

export function parameterList(passed: readonly Passed[]): string {
  return ["doc", ...passed.map(([parameter]) => parameter)].join(", ");
}

export function argumentList(passed: readonly Passed[]): string {
  return ["doc", ...passed.map(([, argument]) => argument)].join(", ");
}

/** The code in brackets, unless it is one term already. */
export function grouped(code: string): string {
  let depth = 0;
  for (const [token] of code.matchAll(/"(?:[^"\\]|\\.)*"|[()[\]{} ]/g)) {
    if (token === " " && depth === 0) return `(${code})`;
    if ("([{".includes(token)) depth++;
    if (")]}".includes(token)) depth--;
  }
  return code;
}
