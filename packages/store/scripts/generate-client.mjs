// Generating the client needs no schema engine, but the CLI would try to download one, which fails behind a firewall.
// Naming any existing program as the engine stops that.
import { execFileSync } from "node:child_process";
import { createRequire } from "node:module";

execFileSync(process.execPath, [createRequire(import.meta.url).resolve("prisma/build/index.js"), "generate"], {
  cwd: new URL("../../..", import.meta.url),
  env: { ...process.env, PRISMA_SCHEMA_ENGINE_BINARY: process.execPath, CHECKPOINT_DISABLE: "1" },
  stdio: "inherit",
});
