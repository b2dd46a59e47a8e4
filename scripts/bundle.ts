// Joins the workspaces into dist/, so that the product installs as one package.
import { execFile } from "node:child_process";
import { readFileSync, rmSync } from "node:fs";
import { promisify } from "node:util";

import { build, type BuildOptions } from "esbuild";
import { writeDeclarations } from "./declarations.ts";

const ENTRY_POINTS: Record<string, string> = {
  leaveplan: "apps/cli/src/main.ts",
  library: "apps/cli/src/library.ts",
  reaper: "apps/cli/src/stack/processes/reaper-main.ts",

  api: "apps/api/src/main.ts",
  "task-process": "apps/api/src/tasks/process-main.ts",
  worker: "apps/worker/src/main.ts",
  "solver-process": "apps/worker/src/solver/process-main.ts",
};

const manifest: { dependencies: Record<string, string> } = JSON.parse(readFileSync("package.json", "utf8"));

const options: BuildOptions = {
  outdir: "dist",
  bundle: true,
  format: "esm",
  platform: "node",
  target: "node20.19",
  // Zod is a hundred files, which every command would otherwise load one by one.
  external: Object.keys(manifest.dependencies).filter((name) => name !== "zod"),
  logLevel: "warning",
};

async function compileKernel(): Promise<void> {
  // Memory that is not touched costs nothing, but growing it slows every typed array of that thread from then on.
  const flags =
    "-O3 --enable simd --runtime stub --initialMemory 512 --maximumMemory 32767 --uncheckedBehavior always --noAssert".split(
      " ",
    );
  const args = ["node_modules/assemblyscript/bin/asc.js", "packages/solver/kernel/index.ts", "-o", "dist/kernel.wasm"];
  await promisify(execFile)(process.execPath, ["--enable-source-maps", ...args, ...flags]);
}

rmSync("dist", { recursive: true, force: true });
const compiling = compileKernel();
await build({ ...options, entryPoints: ENTRY_POINTS, splitting: true });
// Apart from the others, whose shared chunks hold schemas that a thread would build and never use.
await build({ ...options, entryPoints: { "solver-thread": "packages/solver/src/thread-main.ts" } });

writeDeclarations("dist/types");
await compiling;
