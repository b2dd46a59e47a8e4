import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

const NEED_SERVERS = [
  "apps/cli/test/{pg-ctl,postgres-builds}.test.ts",
  "packages/{queue,store}/test/**/*.test.ts",
  "test/cli/{client,up}.test.ts",
  "test/{leave-year,package,service,web}/**/*.test.ts",
  "test/released/service.test.ts",
];

export default defineConfig({
  test: {
    // Many tests wait on servers of their own: two at once pay even on two cores, and many would fill the memory.
    maxWorkers: Math.min(Math.max(availableParallelism() - 1, 2), 6),
    // Generous, because many tests start real processes and none of them asserts on speed.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 90_000 } },
    // Loading the packages anew for each file would take a third of the run.
    isolate: false,
    chaiConfig: { truncateThreshold: 400 },
    unstubEnvs: true,
    restoreMocks: true,
    projects: [
      {
        extends: true,
        test: {
          name: "quick",
          include: ["{apps,packages}/*/test/**/*.test.ts", "test/**/*.test.ts"],
          exclude: NEED_SERVERS,
        },
      },
      {
        extends: true,
        test: { name: "servers", include: NEED_SERVERS, globalSetup: "test/support/global-setup.ts" },
      },
    ],
  },
});
