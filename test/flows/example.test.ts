import { expect, test } from "vitest";
import { edgec } from "../support/cli.js";

test("examples/flows passes its cases, with no warning", async () => {
  const { code, stdout, stderr } = await edgec(["test", "examples/flows"]);
  expect({ code, stderr }).toEqual({ code: 0, stderr: "" });
  expect(stdout).toContain("6 cases passed");
});
