import { expect, test } from "vitest";
import { edgec } from "../support/cli.js";

test.for([
  ["jwt", 7],
  ["api-keys", 5],
  ["cors", 5],
  ["service-accounts", 3],
  ["tls", 2],
])("examples/%s passes its cases, with no warning", async ([name, count]) => {
  const { code, stdout, stderr } = await edgec(["test", `examples/${name}`]);
  expect({ code, stderr }).toEqual({ code: 0, stderr: "" });
  expect(stdout).toContain(`${count} cases passed`);
});
