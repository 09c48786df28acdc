import { expect, test } from "vitest";
import { edgec } from "../support/cli.js";

test("examples/extract-variables passes its cases, with no warning", async () => {
  const { code, stdout, stderr } = await edgec(["test", "examples/extract-variables"]);
  expect({ code, stderr }).toEqual({ code: 0, stderr: "" });
  expect(stdout).toContain("7 cases passed");
});
