// What is known about a proxy's flows when compiling.
import type { Argument, MessageTemplate } from "../syntax/message-template.js";
import { variablesIn } from "../syntax/rewrite.js";
import { combined, type Effects, guardEffects, templateEffects, UNRESOLVED, type Write } from "./effects.js";
import type { Endpoint, Flow, FlowHook, Guard, ProxyEndpoint, Step, TargetEndpoint } from "./flows.js";
import type { Operation, Proxy } from "./gateway.js";
import { effectsOf } from "./policies/registry.js";
import { rewritesIn } from "./transforms.js";
import { BUILT_IN_MESSAGES, ENGINE_VARIABLES, messageVariable } from "./variables.js";

/** A variable that may hold more texts than this does not count as constant. */
const MOST_CONSTANTS = 256;
const LONGEST_CONSTANT = 10_000;

export interface FlowFacts {
  /** Of everything in the proxy that can run. */
  readonly effects: Required<Effects>;
  readonly messages: ReadonlySet<string>;
  readonly constants: ReadonlyMap<string, string>;
  readonly writes: ReadonlyMap<string, readonly Write[]>;
  /** Every text that an argument can hold, or nothing when a request has a say in it. */
  readonly textsOf: (argument: Argument) => readonly string[] | undefined;
}

/** Steps, and the conditions that choose among them. */
export interface Work {
  readonly steps?: readonly Step[];
  readonly condition?: Guard;
}

/** The effects of steps, and of the shared flows that they call. */
export function effectsOfWork(work: readonly Work[]): Required<Effects> {
  const all: Effects[] = [];
  const seen = new Set<unknown>();
  const visit = ({ steps = [], condition }: Work): void => {
    if (condition) all.push(guardEffects(condition));
    if (seen.has(steps)) return;
    seen.add(steps);
    for (const { policy, condition: guard } of steps) {
      if (guard) all.push(guardEffects(guard));
      if (seen.has(policy)) continue;
      seen.add(policy);
      const effects = effectsOf(policy.action);
      all.push(effects);
      effects.calls?.forEach(visit);
    }
  };
  work.forEach(visit);
  return combined(all);
}

export function sideWork({ preFlow, flows, postFlow }: Endpoint, side: keyof Flow): Work[] {
  const chosen = flows.some((flow) => flow[side].length > 0) ? flows : [];
  const conditional = chosen.map((flow) => ({ steps: flow[side], condition: flow.condition }));
  return [{ steps: preFlow[side] }, ...conditional, { steps: postFlow[side] }];
}

export function faultWork({ faultRules, defaultFaultRule }: Endpoint): Work[] {
  return [...faultRules, ...(defaultFaultRule ? [defaultFaultRule] : [])];
}

export function hookWork(...hooks: (FlowHook | undefined)[]): Work[] {
  return hooks.flatMap((hook) => hook?.sharedFlow ?? []);
}

export function targetEndpointsOf({ routeRules }: ProxyEndpoint): TargetEndpoint[] {
  return [...new Set(routeRules.flatMap(({ endpoint }) => endpoint ?? []))];
}

/** What `{flow.NAME}` reads in an operation's transforms. */
export function transformEffects({ transforms }: Operation): Effects {
  if (!transforms) return {};
  const variables = rewritesIn(transforms).flatMap(variablesIn);
  return {
    reads: variables.flatMap(({ source, name }) => (source === "flow" ? { name, origin: transforms.origin } : [])),
  };
}

const known = new WeakMap<Proxy, FlowFacts>();

export function flowFacts(proxy: Proxy): FlowFacts {
  const facts = known.get(proxy) ?? findFacts(proxy);
  known.set(proxy, facts);
  return facts;
}

function findFacts({ endpoint, operations }: Proxy): FlowFacts {
  const targets = endpoint ? targetEndpointsOf(endpoint) : [];
  const work: Work[] = [
    ...[...(endpoint ? [endpoint] : []), ...targets].flatMap((each) => [
      ...sideWork(each, "request"),
      ...sideWork(each, "response"),
      ...faultWork(each),
    ]),
    ...(endpoint?.routeRules ?? []),
    ...hookWork(...Object.values(endpoint?.hooks ?? {})),
    { steps: endpoint?.postClientFlow },
    ...operations.flatMap(({ flow }) => (flow ? [{ steps: flow.request }, { steps: flow.response }] : [])),
  ];
  const urls = targets.flatMap(({ url }) => (url ? templateEffects(url, UNRESOLVED) : []));
  const effects = combined([effectsOfWork(work), ...urls, ...operations.map(transformEffects)]);
  const messages = new Set([...BUILT_IN_MESSAGES, ...effects.creates]);
  const constants = new Map(Object.entries(endpoint?.constants ?? {}));
  const writes = new Map<string, Write[]>();
  for (const write of effects.writes) {
    if (!writes.has(write.name)) writes.set(write.name, []);
    writes.get(write.name)?.push(write);
  }
  const facts = { effects, messages, constants, writes };
  return { ...facts, textsOf: textFinder(facts) };
}

function textFinder({ constants, messages, writes }: Omit<FlowFacts, "textsOf">): FlowFacts["textsOf"] {
  const found = new Map<string, readonly string[] | undefined>();
  const ofVariable = (name: string): readonly string[] | undefined => {
    const constant = constants.get(name);
    if (constant !== undefined) return [constant];
    if (found.has(name) || ENGINE_VARIABLES.has(name) || messageVariable(name, messages)) return found.get(name);
    // A variable that is built from itself meets this entry, and is not constant.
    found.set(name, undefined);
    const lists = writes
      .get(name)
      ?.flatMap(({ values }) => values?.map((value) => expand(value, textsOf)) ?? [undefined]);
    const texts = lists?.every((list) => list !== undefined) ? [...new Set(lists.flat())] : undefined;
    found.set(name, texts && texts.length <= MOST_CONSTANTS ? texts : undefined);
    return found.get(name);
  };
  const textsOf: FlowFacts["textsOf"] = (argument) => {
    if (typeof argument === "string") return [argument];
    const texts = ofVariable(argument.name);
    const hasFallback = argument.fallback !== undefined && !constants.has(argument.name);
    return texts && hasFallback ? [...new Set([...texts, argument.fallback])] : texts;
  };
  return textsOf;
}

/** Every text that a template can give, when it holds only constants. */
export function expand(template: MessageTemplate, textsOf: FlowFacts["textsOf"]): string[] | undefined {
  let texts = [""];
  for (const part of template) {
    const choices = typeof part !== "string" && part.kind === "call" ? undefined : textsOf(part);
    if (choices === undefined || texts.length * choices.length > MOST_CONSTANTS) return undefined;
    texts = texts.flatMap((start) => choices.map((choice) => start + choice));
    if (template.length > 1 && texts.some(({ length }) => length > LONGEST_CONSTANT)) return undefined;
  }
  return texts;
}
