import { fork, spawnSync } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { installedFile } from "@leaveplan/runtime";
import { vi } from "vitest";

export type Variables = Record<string, string | undefined>;

export function eventually<T>(check: () => T | Promise<T>) {
  return vi.waitFor(check, { timeout: 90_000, interval: 100 });
}

/** A zombie counts as dead: it only waits for whoever adopted it to notice. */
export function isAlive(pid: number) {
  const state = spawnSync("ps", ["-o", "stat=", "-p", String(pid)], { encoding: "utf8" }).stdout.trim();
  return state !== "" && !state.startsWith("Z");
}

/** The built API or worker as a child process, with its log parsed. */
export function spawnRole(role: "api" | "worker", variables: Variables) {
  const child = fork(installedFile(`dist/${role}.js`), {
    env: { PATH: process.env.PATH, ...variables },
    execArgv: [],
    stdio: ["ignore", "ignore", "pipe", "ipc"],
  });
  const lines: Record<string, unknown>[] = [];
  const reader = createInterface(child.stderr!);
  reader.on("line", (line) => lines.push(line.startsWith("{") ? JSON.parse(line) : { unstructured: line }));
  const exited = Promise.all([once(child, "exit"), once(reader, "close")]).then(([[code]]) => code as number | null);
  const ready = new Promise<{ port: number }>((resolve, reject) => {
    child.once("message", resolve);
    void exited.then(() => reject(new Error(`${role} exited:\n${JSON.stringify(lines, null, 1)}`)));
  });
  ready.catch(() => {});

  const matching = (fields: object) =>
    lines.filter((line) => Object.entries(fields).every(([key, value]) => line[key] === value));

  return {
    child,
    lines,
    exited,
    ready,
    matching,
    /** The first log line with these fields, the moment that it is written. */
    async logged(fields: object) {
      while (matching(fields).length === 0) await once(reader, "line");
      return matching(fields)[0];
    },
    end(signal: NodeJS.Signals = "SIGKILL") {
      child.kill(signal);
      return exited;
    },
  };
}
export type Role = ReturnType<typeof spawnRole>;

/** Freezes the solver as it starts on a job, so that the job stays `running` however fast the solver is. */
export async function holdSolver(worker: Role, fields: object = {}) {
  const pid = (await worker.logged({ msg: "job started", ...fields })).solverPid as number;
  process.kill(pid, "SIGSTOP");
  const release = () => void (isAlive(pid) && process.kill(pid, "SIGCONT"));
  void worker.exited.then(release);
  return { pid, release };
}
