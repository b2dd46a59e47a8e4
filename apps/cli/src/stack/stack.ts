import { publicUrlOf } from "@leaveplan/runtime";
import { Failure } from "../failure.ts";
import { type DataFolder, openDataFolder } from "./data-folder.ts";
import { lockFolder } from "./folder-lock.ts";
import { applyMigrations } from "./migrations.ts";
import { assertCanListen } from "./ports.ts";
import { startPostgres } from "./postgres/server.ts";
import { Supervisor } from "./processes/supervisor.ts";
import { redisUnavailable, startRedis } from "./redis.ts";
import { startApi, startWorkers } from "./roles.ts";

export interface StackOptions {
  host: string;
  port: number;
  dataDir: string;
  workers: number;
  queue: "auto" | "redis" | "postgres";
}

export interface Stack {
  url: string;
  folder: DataFolder;
  queue: "redis" | "postgres";
  stop(): Promise<void>;
}

type Say = (line: string) => void;

async function chooseQueue(
  wanted: StackOptions["queue"],
  startPrivateRedis: () => Promise<string>,
): Promise<{ redisUrl?: string; description: string }> {
  if (wanted === "postgres") return { description: "on Postgres" };
  if (process.env.REDIS_URL) return { redisUrl: process.env.REDIS_URL, description: "the Redis at REDIS_URL" };
  const obstacle = redisUnavailable();
  if (!obstacle) return { redisUrl: await startPrivateRedis(), description: "a private Redis" };
  if (wanted === "redis") throw new Failure(`Cannot run the queue on Redis: ${obstacle}, and REDIS_URL is not set.`);
  return { description: `on Postgres, as ${obstacle}` };
}

/** Starts everything, or else stops what it did start and throws. `signal` gives up a start that is under way. */
export async function startStack(options: StackOptions, signal: AbortSignal, say: Say): Promise<Stack> {
  const folder = openDataFolder(options.dataDir);
  const lock = await lockFolder(folder);
  const supervisor = new Supervisor({ logFolder: folder.logs, signal, say, onHoldings: lock.record });
  const stop = (): Promise<void> => supervisor.stop().then(lock.release);
  try {
    signal.throwIfAborted();
    await assertCanListen(options.host, options.port);
    const [databaseUrl, queue] = await Promise.all([
      process.env.DATABASE_URL || startPostgres(folder, supervisor, options.workers),
      chooseQueue(options.queue, () => startRedis(folder, supervisor)),
    ]);
    say(
      `Database: ${process.env.DATABASE_URL ? "the Postgres at DATABASE_URL" : `embedded Postgres in ${folder.root}`}`,
    );
    say(`Queue:    ${queue.description}`);
    await applyMigrations(databaseUrl, queue.redisUrl);

    const env: NodeJS.ProcessEnv = {
      ...process.env,
      DATABASE_URL: databaseUrl,
      REDIS_URL: queue.redisUrl,
      LEAVEPLAN_HOST: options.host,
    };
    const api = startApi(supervisor, env, options.port);
    // The workers write the API's address into mails, so with a port of 0 they wait to learn it.
    const knownPort = options.port === 0 && env.SMTP_URL ? await api : options.port;
    const [port] = await Promise.all([
      api,
      startWorkers(supervisor, { ...env, LEAVEPLAN_PORT: String(knownPort) }, options.workers),
    ]);
    say(`Workers:  ${options.workers}`);
    say(`Logs:     ${folder.logs}`);
    const url = publicUrlOf({ LEAVEPLAN_HOST: options.host, LEAVEPLAN_PORT: port });
    lock.record({ url });
    return { url, folder, queue: queue.redisUrl ? "redis" : "postgres", stop };
  } catch (error) {
    await stop();
    throw error;
  }
}
