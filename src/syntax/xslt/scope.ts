import type { Text } from "../../source/span.js";
import { expandedName } from "../xpath/parse.js";
import type { Expression } from "../xpath/tree.js";
import { resolvedName, type StyleElement } from "./elements.js";
import type { Findings } from "./findings.js";
import type { Body, InstructionOf } from "./tree.js";

/** What the stylesheet declares at its top level, by name. */
export interface Declarations {
  readonly templates: ReadonlyMap<string, StyleElement>;
  readonly attributeSets: ReadonlySet<string>;
  readonly keys: ReadonlySet<string>;
  /** The symbols that each one sets. */
  readonly decimalFormats: ReadonlyMap<string, Readonly<Record<string, string>>>;
  /** What stands for a namespace in literal result elements. */
  readonly aliases: ReadonlyMap<string, { readonly prefix: string; readonly uri: string }>;
}

/** What is in reach at one place in a stylesheet. */
export interface Scope {
  readonly findings: Findings;
  readonly declared: Declarations;
  /** Filled in as expressions are read. */
  readonly uses: { readonly modes: Set<string>; size: boolean; ownText: boolean };
  /** Whether the stylesheet asks which extensions exist, so that calling a missing one may never happen. */
  readonly probesExtensions: boolean;
  readonly global: (name: string) => Expression | undefined;
  readonly locals: ReadonlyMap<string, Expression>;
  /** The mode of the template rule, where only one can be current. */
  readonly mode?: string;
  /** Reads an element's children. It is here so that the readers need not import one another. */
  readonly body: (parent: Pick<StyleElement, "children">, scope: Scope) => Body;
}

export type Reader = (element: StyleElement, scope: Scope) => Body;
export type VariableInstruction = InstructionOf<"variable">;

/** The name of a template, mode, variable or the like. */
export function nameOf(text: Text, element: StyleElement, findings: Findings): string {
  const { uri, local } = resolvedName(text, element.namespaces, false, findings);
  return expandedName(uri, local);
}
