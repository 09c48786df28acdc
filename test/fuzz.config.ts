// The long round of the seeded tests, which `npm test` runs once each.
import { defineConfig } from "vitest/config";
import base from "./vitest.config.js";

export default defineConfig({
  ...base,
  test: {
    ...base.test,
    include: ["test/**/*.fuzz.test.ts"],
    env: { FUZZ_ROUNDS: process.env.FUZZ_ROUNDS ?? "5" },
    maxWorkers: "100%",
    testTimeout: 3_600_000,
  },
});
