// Runs Turborepo with its telemetry off, in a way that works in every shell.
import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";

const turbo = createRequire(import.meta.url).resolve("turbo/bin/turbo");
const { status } = spawnSync(process.execPath, [turbo, "run", ...process.argv.slice(2), "--output-logs=errors-only"], {
  // All on standard error, so that `npm pack` prints only the name of its tarball.
  stdio: ["inherit", 2, 2],
  env: { ...process.env, TURBO_TELEMETRY_DISABLED: "1", TURBO_TELEMETRY_MESSAGE_DISABLED: "1", DO_NOT_TRACK: "1" },
});
process.exit(status ?? 1);
