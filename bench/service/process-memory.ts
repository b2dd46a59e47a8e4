import { execFileSync } from "node:child_process";

const SCRIPTS = { api: "api.js", workers: "worker.js", solvers: "solver-process.js" };
export type MemoryByRole = Record<keyof typeof SCRIPTS, number>;

/** Resident megabytes of this process's descendants, added up by role. */
export function memoryByRole(): MemoryByRole {
  const processes = execFileSync("ps", ["-A", "-ww", "-o", "pid=,ppid=,rss=,args="], { encoding: "utf8" })
    .trim()
    .split("\n")
    .map((line) => {
      const [pid, parent, kilobytes] = line.trim().split(/\s+/).map(Number);
      return { pid, parent, kilobytes, line };
    });
  const family = new Set([process.pid]);
  for (const ancestor of family) for (const { pid, parent } of processes) if (parent === ancestor) family.add(pid);

  const megabytes = (script: string): number => {
    const own = processes.filter(({ pid, line }) => family.has(pid) && line.includes(`dist/${script}`));
    return Math.round(own.reduce((sum, { kilobytes }) => sum + kilobytes, 0) / 1024);
  };
  return { api: megabytes(SCRIPTS.api), workers: megabytes(SCRIPTS.workers), solvers: megabytes(SCRIPTS.solvers) };
}
