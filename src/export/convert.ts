import { rootFromNotation } from "../source/notation.js";
import { References } from "../source/references.js";
import type { Workspace } from "../source/workspace.js";
import { parseXmlDocument } from "../source/xml.js";
import { printXml } from "../source/xml-printer.js";
import { printNotation } from "./notation-printer.js";

/** An XML file in the YAML notation, or a file in that notation as XML. The content says which it is. */
export function convertFile(input: string, workspace: Workspace): string | undefined {
  const { reporter } = workspace;
  const path = workspace.resolve(input);
  workspace.admit(path);
  const file = workspace.readText(path);
  if (file === undefined) return undefined;
  if (/\.xml$/i.test(path) || /^\s*</.test(file.text)) {
    const nodes = parseXmlDocument(file, reporter);
    return nodes && printNotation(nodes, reporter);
  }
  const document = workspace.readData(path);
  const expanded = document && new References(workspace, document).expand(document);
  const root = expanded && rootFromNotation(expanded, reporter);
  return root && printXml(root);
}
