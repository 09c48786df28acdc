// `tsx --import ./src/tooling/register-runtime.ts SCRIPT` lets a script import the Lua emitters without a build.
import { register } from "node:module";
import { RUNTIME_MODULE_ID, runtimeModuleSource } from "./runtime-sources.js";

function moduleUrl(source: string): string {
  return `data:text/javascript,${encodeURIComponent(source)}`;
}

const resolved = { url: moduleUrl(runtimeModuleSource()), shortCircuit: true };

register(
  moduleUrl(`export const resolve = (id, context, next) =>
    id === ${JSON.stringify(RUNTIME_MODULE_ID)} ? ${JSON.stringify(resolved)} : next(id, context);`),
);
