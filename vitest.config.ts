import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["{apps,packages}/*/test/**/*.test.ts", "test/**/*.test.ts"],
    // Generous, because many tests start real processes and none of them asserts on speed.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
