import fc from "fast-check";
import { expect, test } from "vitest";
import { canonicalJson, compactJson, jsonIn } from "../../src/testing/cases/json.js";

const canonical = (text: string) => canonicalJson(jsonIn(text) ?? expect.unreachable(text));

test.each([
  ["100", "1e2"],
  ["0.015", "15.0E-3"],
  ["0", "-0.0"],
  ["1e400", "10e399"],
  ['{"a":1,"b":"é"}', '{"b":"\\u00e9", "a":1.0}'],
])("%s equals %s", (a, b) => expect(canonical(a)).toBe(canonical(b)));

test.each([
  ["12345678901234567891", "12345678901234567892"],
  ["1", '"1"'],
  ["1", "-1"],
  ["[1,2]", "[2,1]"],
])("%s differs from %s", (a, b) => expect(canonical(a)).not.toBe(canonical(b)));

test("both forms keep the value", () => {
  const keepsValue = fc.property(fc.json(), (text) => {
    const node = jsonIn(text) ?? expect.unreachable(text);
    for (const printed of [compactJson(node), canonicalJson(node)])
      expect(JSON.parse(printed)).toEqual(JSON.parse(text));
  });
  fc.assert(keepsValue, { seed: 7, numRuns: 500 });
});
