import { Worker } from "node:worker_threads";

// An orphan gets a new parent on POSIX; on Windows only the probe notices.
const WATCH_SOURCE = `
  const parent = require("node:worker_threads").workerData;
  setInterval(() => {
    let alive = process.ppid === parent;
    try { process.kill(parent, 0); } catch (error) { alive &&= error.code === "EPERM"; }
    if (!alive) process.kill(process.pid, "SIGKILL");
  }, 250);
`;

/** Kills this process once its parent is gone. The watch has a thread of its own, so a busy main thread cannot delay it. */
export function dieWithParent(parentPid: number = process.ppid): void {
  new Worker(WATCH_SOURCE, { eval: true, workerData: parentPid, execArgv: [] }).unref();
}
