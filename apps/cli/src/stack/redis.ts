import { spawnSync } from "node:child_process";
import { Redis } from "ioredis";
import { type DataFolder, newPassword } from "./data-folder.ts";
import { freePort, LOOPBACK, untilAnswers } from "./ports.ts";
import type { Supervisor } from "./processes/supervisor.ts";

const PROGRAM = "redis-server";

/** Why a private Redis cannot be started, if it cannot. */
export function redisUnavailable(): string | undefined {
  const { stdout, status } = spawnSync(PROGRAM, ["--version"], { encoding: "utf8" });
  if (status !== 0) return `${PROGRAM} is not on PATH`;
  const [major, minor] = (/v=(\d+)\.(\d+)/.exec(stdout) ?? []).slice(1).map(Number);
  return major < 6 || (major === 6 && minor < 2) ? `${PROGRAM} is older than 6.2` : undefined;
}

async function ping(url: string): Promise<void> {
  const client = new Redis(url, { lazyConnect: true, retryStrategy: () => null }).on("error", () => {});
  try {
    await client.connect();
    await client.ping();
  } finally {
    client.disconnect();
  }
}

/** Starts a private Redis and gives its URL. It saves nothing, since the queue is refilled from Postgres. */
export async function startRedis(folder: DataFolder, supervisor: Supervisor): Promise<string> {
  const password = newPassword();
  let port = 0;
  let portInUse = false;
  const url = (): string => `redis://:${password}@${LOOPBACK}:${port}`;
  await supervisor.keepRunning({
    name: "redis",
    tier: "server",
    stopSignal: "SIGTERM",
    tries: 3,
    async launch() {
      if (!portInUse) port = await freePort();
      const settings = [`bind ${LOOPBACK}`, `port ${port}`, `requirepass ${password}`, 'save ""', "appendonly no"];
      // On standard input, the password shows neither in the list of processes nor on disk.
      const input = [...settings, "maxmemory-policy noeviction", ""].join("\n");
      return { command: PROGRAM, args: ["-"], options: { cwd: folder.run }, input };
    },
    ready: (_child, signal) => untilAnswers(() => ping(url()), signal),
  });
  portInUse = true;
  return url();
}
