import type { ServiceEnvironment } from "@leaveplan/runtime";
import { createPostgresBackend, type Processor, Queue, Worker, type WorkerOptions } from "bullmq";
import { Redis } from "ioredis";
import type { Ticket } from "./tickets.ts";

export type Producer = Pick<Queue<Ticket>, "addBulk" | "getRanges" | "getWaitingCount" | "waitUntilReady" | "close">;
export type Consumer = Pick<Worker<Ticket>, "waitUntilReady" | "close">;
type ConsumerOptions = Omit<WorkerOptions, "connection">;

/** Where BullMQ keeps its queues. */
export interface Backend {
  name: "redis" | "postgres";
  /** Resolves once it is worth trying to use a new producer or consumer. */
  opened(client: Producer | Consumer): Promise<void>;
  /** False when a call is sure to fail or to wait. */
  isConnected(): boolean;
  producer(queue: string): Producer;
  consumer(queue: string, processor: Processor<Ticket>, options: ConsumerOptions): Consumer;
  close(): void;
}

type ErrorListener = (error: Error) => void;

const RECONNECT_MS = 500;

function redisBackend(url: string, onError: ErrorListener): Backend {
  const retryStrategy = (): number => RECONNECT_MS;
  // Producers fail at once while Redis is away; consumers wait for it.
  const shared = new Redis(url, { retryStrategy, maxRetriesPerRequest: 0 }).on("error", onError);
  const firstTry = new Promise<void>((resolve) => {
    shared.once("ready", resolve).once("close", resolve);
    setTimeout(resolve, 2_000).unref();
  });
  return {
    name: "redis",
    opened: () => firstTry,
    isConnected: () => shared.status === "ready",
    producer: (queue) => new Queue<Ticket>(queue, { connection: shared, skipVersionCheck: true }).on("error", onError),
    consumer: (queue, processor, options) =>
      new Worker(queue, processor, {
        ...options,
        connection: { url, retryStrategy, maxRetriesPerRequest: null },
      }).on("error", onError),
    close: () => shared.disconnect(),
  };
}

function postgresBackend(connectionString: string, onError: ErrorListener): Backend {
  const connection = { connectionString, migrate: true, max: 2, connectionTimeoutMillis: 10_000 };
  return {
    name: "postgres",
    // BullMQ remembers a failed first connection for good, so it has to be noticed here.
    opened: async (client) => void (await client.waitUntilReady()),
    isConnected: () => true,
    producer: (queue) => new Queue(queue, { connection }, createPostgresBackend).on("error", onError),
    consumer: (queue, processor, options) =>
      new Worker(queue, processor, { ...options, connection }, createPostgresBackend).on("error", onError),
    close: () => {},
  };
}

export function openBackend({ REDIS_URL, DATABASE_URL }: ServiceEnvironment, onError: ErrorListener): Backend {
  return REDIS_URL ? redisBackend(REDIS_URL, onError) : postgresBackend(DATABASE_URL, onError);
}
