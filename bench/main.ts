// `npm run bench [-- NAME...]`: runs the named benchmarks, or all of them, one after another.
import { spawnSync } from "node:child_process";
import { cpus } from "node:os";
import { installedFile } from "@leaveplan/runtime";

const BENCHMARKS = [
  "solver",
  "workplaces",
  "stages",
  "guarantees",
  "dated",
  "dated-guarantees",
  "waiting",
  "fair",
  "sickness",
  "sweep",
  "batch",
  "polling",
  "leave-year",
  "limits",
  "year-view",
  "timeline",
];

const chosen = process.argv.length > 2 ? process.argv.slice(2) : BENCHMARKS;
const unknown = chosen.filter((name) => !BENCHMARKS.includes(name));
if (unknown.length > 0) {
  console.error(`Unknown benchmark: ${unknown.join(", ")}. Choose from: ${BENCHMARKS.join(", ")}.`);
  process.exit(2);
}

console.log(`${cpus().length} × ${cpus()[0]?.model}, Node ${process.version}`);
for (const name of chosen) {
  console.log(`\n## ${name}\n`);
  const { status } = spawnSync(process.execPath, ["--import", "tsx", installedFile(`bench/${name}.ts`)], {
    stdio: "inherit",
  });
  if (status !== 0) process.exitCode = 1;
}
