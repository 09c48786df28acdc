import type { Answer, Received } from "./server.js";

/** Answers with the request as it arrived, in the form that it has on the wire. */
export function echo({ line, rawHeaders, body }: Received): Answer {
  const head = [line, ...rawHeaders.map(([name, value]) => `${name}: ${value}`), ""].join("\n");
  const parts = body.length === 0 ? [head] : [head, "\n", body, "\n"];
  return {
    headers: { "content-type": "text/plain; charset=utf-8", "x-content-type-options": "nosniff" },
    body: Buffer.concat(parts.map((part) => Buffer.from(part))),
  };
}
