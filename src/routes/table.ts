// A gateway's routes in matching order, with the search that Envoy does on them.
import type { Gateway, Proxy } from "../ir/gateway.js";
import { proxiesInOrder, type Route, routesOfProxy } from "../ir/routes.js";
import { ANY_PATH, matching, type Segment } from "../syntax/path-template.js";
import { TemplateIndex } from "./template-index.js";

/** The requests of one route, or those that a proxy refuses because they match no operation. */
export interface Row {
  readonly proxy: Proxy;
  readonly route?: Route;
  readonly method?: string;
  /** The whole path, base path included. */
  readonly segments: readonly Segment[];
  /** Of two rows that fit a request, the lower wins. */
  readonly rank: number;
}

export interface Request {
  readonly method: string;
  /** Of the normalised path, each in canonical form. */
  readonly segments: readonly string[];
}

export class RouteTable {
  readonly rows: readonly Row[];
  #index?: TemplateIndex<Row>;

  constructor(gateway: Gateway) {
    this.rows = proxiesInOrder(gateway)
      .flatMap((proxy) => [...routesOfProxy(proxy), undefined].map((route) => ({ proxy, route })))
      .map(({ proxy, route }, rank) => {
        const segments = [...proxy.basePath, ...matching(route?.match.segments ?? ANY_PATH)];
        return { proxy, route, method: route?.match.method, segments, rank };
      });
  }

  get index(): TemplateIndex<Row> {
    this.#index ??= new TemplateIndex(this.rows);
    return this.#index;
  }

  /** In matching order, so that the first wins. None when no proxy serves the path. */
  fitting({ method, segments }: Request): Row[] {
    const rows = this.index.overlapping(segments.map((text) => ({ kind: "literal", text }))).items;
    return rows.filter((row) => (row.method ?? method) === method).sort((a, b) => a.rank - b.rank);
  }
}
