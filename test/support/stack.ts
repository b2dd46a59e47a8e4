import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { installedFile } from "@leaveplan/runtime";

export const LEAVEPLAN = installedFile("dist/leaveplan.js");

export interface StackOptions {
  env?: NodeJS.ProcessEnv;
  workers?: number;
  /** A folder of the caller's, which is then kept. The default is a temporary one. */
  dataDir?: string;
  args?: string[];
  /** Another installation's `dist/leaveplan.js`. */
  program?: string;
  user?: { uid: number; gid: number };
}

export type TestStack = Awaited<ReturnType<typeof startStack>>;

/** Without the variables that would point a test at the developer's own servers. */
export function cleanEnvironment(env: NodeJS.ProcessEnv = {}): NodeJS.ProcessEnv {
  const inherited = Object.entries(process.env).filter(([name]) => !/^(LEAVEPLAN_|DATABASE_URL|REDIS_URL)/.test(name));
  return { ...Object.fromEntries(inherited), ...env };
}

/** Runs a real `leaveplan up` on a free port. It ends with this process at the latest. */
export async function startStack(options: StackOptions = {}) {
  const dataDir = options.dataDir ?? mkdtempSync(join(tmpdir(), "leaveplan-test-"));
  const args = ["up", "--json", "--port", "0", "--data-dir", dataDir, "--workers", String(options.workers ?? 1)];
  const up = spawn(process.execPath, [options.program ?? LEAVEPLAN, ...args, ...(options.args ?? [])], {
    ...options.user,
    cwd: tmpdir(),
    env: cleanEnvironment(options.env),
    stdio: ["ignore", "pipe", "pipe", "ipc"],
  });
  let output = "";
  up.stderr!.on("data", (chunk) => (output += chunk));
  const exited = once(up, "close").then(([code]) => code as number | null);

  /** Gives the exit code. */
  async function stop(signal: NodeJS.Signals = "SIGINT") {
    up.kill(signal);
    const code = await exited;
    if (!options.dataDir) rmSync(dataDir, { recursive: true, force: true, maxRetries: 20 });
    return code;
  }

  /** What `up` runs at this moment: postgres, redis, api, worker-1 and so on. */
  function processes(): { name: string; pid: number }[] {
    const records = readdirSync(join(dataDir, "run")).filter((name) => name.startsWith(`up-${up.pid}-`));
    const record = records.find((name) => name.endsWith(".json"));
    return record ? JSON.parse(readFileSync(join(dataDir, "run", record), "utf8")).processes : [];
  }

  const ready = await Promise.race([
    once(createInterface(up.stdout!), "line").then(([line]) => JSON.parse(line)),
    exited,
  ]);
  if (!ready?.url) throw new Error(`leaveplan up ended with ${await exited.then(() => stop())}:\n${output}`);
  const { url, queue } = ready as { url: string; queue: "redis" | "postgres" };
  return { url, dataDir, queue, pid: up.pid!, stop, processes, output: () => output };
}
