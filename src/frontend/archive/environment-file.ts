import type { DescMessage, MessageShape } from "@bufbuild/protobuf";
import type { ValidateFunction } from "ajv";
import type { Workspace } from "../../source/workspace.js";
import { decode } from "../model/decode.js";

export interface FileFormat<Desc extends DescMessage> {
  readonly name: string;
  readonly schema: Desc;
  readonly validate: ValidateFunction;
}

/** Reads one of an environment's optional files. Nothing when it is absent, or could not be parsed. */
export function readEnvironmentFile<Desc extends DescMessage>(
  folder: string | undefined,
  { name, schema, validate }: FileFormat<Desc>,
  workspace: Workspace,
): MessageShape<Desc> | undefined {
  const path = folder && workspace.find(folder, name);
  const node = path ? workspace.readData(path) : undefined;
  return node && decode(schema, validate, node, { reporter: workspace.reporter });
}
