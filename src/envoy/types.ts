// Envoy's configuration as proto JSON with snake_case names. Envoy itself checks the fields, in the tests.

export type Value = string | number | boolean | readonly Value[] | Message;

/** A field whose value is undefined is left out. */
export interface Message {
  readonly [field: string]: Value | undefined;
}

/** A listener, route configuration, route or cluster. */
export interface Named extends Message {
  readonly name: string;
}

/** What a gateway compiles to, whether it is then written as one file or served over xDS. */
export interface Resources {
  readonly listener: Named;
  readonly routeConfiguration: Named;
  readonly clusters: readonly Named[];
}

/** A google.protobuf.Any. */
export function typed(type: string, fields: Message = {}): Message {
  return { "@type": `type.googleapis.com/${type}`, ...fields };
}

/** An extension, such as a filter. */
export function extension(name: string, type: string, fields: Message = {}): Named {
  return { name, typed_config: typed(type, fields) };
}

export function duration(milliseconds: number): string {
  return `${(milliseconds / 1000).toFixed(6).replace(/\.?0+$/, "")}s`;
}

/** Text as an Envoy format string, such as a header's value. */
export function formatText(text: string): string {
  return text.replaceAll("%", "%%");
}

/** A list, or nothing when it is empty. */
export function unlessEmpty<Item>(items: readonly Item[]): readonly Item[] | undefined {
  return items.length > 0 ? items : undefined;
}
