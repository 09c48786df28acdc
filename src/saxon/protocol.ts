// POST /transform/ID takes each parameter's name and value and then the XML, in UTF-8, with NUL between them: XML
// cannot hold that. The answer is 200 and the result in UTF-8, or 422 and the reason. `?utf8` overrides the
// stylesheet's output encoding, which is otherwise declared in the result and left to the caller to apply.

/** On every result, so that Envoy never takes another server's 200 for one. */
export const RESULT_HEADER = "x-edgec-xslt";

/** A file that a build writes for the service. */
export interface CompiledStylesheet {
  /** Parameters with `as`, which cast their text. The others get a string, as they do in Lua. */
  readonly typedParameters: readonly string[];
  /** SaxonJS would refuse to write that, so it is told to write XML 1.0, as Lua does. */
  readonly asksForXml11?: boolean;
  /** For document(''). */
  readonly source: string;
  /** Saxon's Stylesheet Export File. */
  readonly sef: object;
}

/** What the service asks of a worker. */
export interface Job {
  readonly file: string;
  readonly body: Uint8Array;
  readonly asUtf8: boolean;
  readonly timeoutMs: number;
}

export interface Outcome {
  readonly status: 200 | 404 | 422;
  readonly text: string;
  /** Saxon was interrupted, so the worker must not be used again. */
  readonly isLast?: boolean;
}
