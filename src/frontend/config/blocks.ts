import type { OperationConfig, ProxyConfig } from "../../../gen/edgec/v1/proxy_pb.js";
import type { Target } from "../../ir/target.js";
import type { ReadContext } from "../context.js";
import { hasContent } from "../model/positions.js";
import { readTarget } from "./target.js";
import { readTransforms, type WrittenTransforms } from "./transforms.js";

/** The blocks that a proxy and an operation both have. A key with no value stands for a block with errors. */
export interface Blocks {
  target?: Target;
  transforms?: WrittenTransforms;
}

/** A block that is not empty replaces the whole inherited one. */
export function readBlocks(owner: ProxyConfig | OperationConfig, inherited: Blocks, context: ReadContext): Blocks {
  const blocks = { ...inherited };
  if (hasContent(owner, "target")) blocks.target = owner.target && readTarget(owner.target, context);
  if (owner.httpRequestTransforms && hasContent(owner, "httpRequestTransforms")) {
    blocks.transforms = readTransforms(owner.httpRequestTransforms, context.reporter);
  }
  return blocks;
}
