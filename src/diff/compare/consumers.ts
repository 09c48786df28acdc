// API keys and products. A key goes by its app's name: even its digest would let a weak key be guessed.
import { type ApiKey, type Consumers, type Grant, grantsFor, type Product } from "../../ir/consumers.js";
import type { Proxy } from "../../ir/gateway.js";
import { describeTemplate } from "../../routes/describe.js";
import { shapeOf, withoutNames } from "../../syntax/path-template.js";
import { type Comparison, type Differences, openly, SKIP } from "../comparison.js";
import { asSet, both, fingerprint, type Pair } from "../equality.js";
import { isComplete, latest, pairedBy } from "../pairing.js";
import { RISKS } from "../risks.js";

const NOBODY: Consumers = { products: [], keys: [] };

/** All but the products, which mean something only for a proxy. */
export function compareKeys(consumers: Pair<Consumers | undefined>, parent: Comparison): Differences {
  const here = parent.about("keys", "");
  return here.fields(
    both(consumers, (each) => each ?? NOBODY),
    {
      products: SKIP,
      keys: (lists) => pairedBy(lists, ({ digest }) => digest).flatMap((keys) => compareKey(keys, here)),
    },
  );
}

function compareKey(keys: Pair<ApiKey | undefined>, parent: Comparison): Differences {
  const here = parent.part(`key of app ${latest(keys).app}`);
  if (!isComplete(keys)) return here.value(keys, ({ products }) => `for ${products.join(", ") || "no product"}`);
  const date = (ms: number): string => new Date(ms).toJSON() ?? String(ms);
  return here.fields(keys, { app: SKIP, products: openly, expiresAt: (times, field) => field.value(times, date) });
}

/** What each product's keys may call in one proxy. */
export function compareProducts(
  proxies: Pair<Proxy>,
  consumers: Pair<Consumers | undefined>,
  parent: Comparison,
): Differences {
  if (!proxies.every(({ operations }) => operations.some(({ apiKey }) => apiKey))) return [];
  const lists = both(consumers, (each) => (each ?? NOBODY).products);
  return pairedBy(lists, ({ name }) => name).flatMap((products) => {
    const here = parent.about("keys", `product ${latest(products).name}`).at(products);
    const calls = both(products, (product, side) => (product ? callsOf(product, proxies[side]) : []));
    const changed = pairedBy(calls, fingerprint).flatMap((pair) => {
      const isWider = products[0] && !pair[0] && !calls[0].some((call) => covers(call, latest(pair)));
      return here.part("calls").value(pair, describeCall, isWider ? [RISKS.productWidened] : []);
    });
    return isComplete(products) ? [...changed, ...here.fields(products, { grants: SKIP })] : changed;
  });
}

/** Grants of at most one method each, without the names of the proxy and of variables. */
function callsOf(product: Product, { name }: Proxy): Grant[] {
  const calls = grantsFor(product, name).flatMap((grant) => {
    const segments = withoutNames(grant.segments);
    const lists = grant.methods.length === 0 ? [[]] : grant.methods.map((method) => [method]);
    return lists.map((methods) => ({ ...grant, proxy: undefined, segments, methods }));
  });
  return asSet(calls);
}

function describeCall({ methods: [method = "ANY"], segments }: Grant): string {
  return `${method} ${describeTemplate(segments)}`;
}

/** Whether a call is plainly within another. Where that cannot be shown, the answer is no. */
function covers(wide: Grant, narrow: Grant): boolean {
  if (wide.methods.length > 0 && wide.methods[0] !== narrow.methods[0]) return false;
  const isOpen = wide.segments.at(-1)?.kind === "many";
  const front = isOpen ? wide.segments.slice(0, -1) : wide.segments;
  const fitsFront = front.every((segment, at) => {
    const other = narrow.segments[at];
    return other && (shapeOf([segment]) === shapeOf([other]) || (segment.kind === "one" && other.kind !== "many"));
  });
  return fitsFront && (isOpen || front.length === narrow.segments.length);
}
