// Apart from the other tests, because only these need Go.
import { defineConfig } from "vitest/config";
import base from "../vitest.config.js";

export default defineConfig({
  ...base,
  test: { ...base.test, include: ["test/ads/*.ads.ts"], hookTimeout: 1_200_000 },
});
