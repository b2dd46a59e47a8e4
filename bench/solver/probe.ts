// Loaded into a `leaveplan solve` process, to pass its progress and peak memory to the benchmark on descriptor 3.
import { subscribe } from "node:diagnostics_channel";
import { writeSync } from "node:fs";

const progress: unknown[] = [];
subscribe("leaveplan:progress", (message) => progress.push(message));
process.on("exit", () => writeSync(3, JSON.stringify({ progress, megabytes: process.resourceUsage().maxRSS / 1024 })));
