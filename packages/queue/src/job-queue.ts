import { type Logger, pause, type ServiceEnvironment, withinTime } from "@leaveplan/runtime";
import { type Backend, type Consumer, openBackend, type Producer } from "./backends.ts";
import { type Lane, LANES, queueName, type Ticket, ticketId } from "./tickets.ts";

const CALL_LIMIT_MS = 2_000;
const RETRY_MS = 500;
const QUIET_MS = 30_000;

export interface JobQueue {
  /** Adds the tickets that the queue lacks. Fails quickly if it cannot be reached. */
  offer(lane: Lane, tickets: Ticket[]): Promise<void>;
  /** Leaves out the tickets that wait at the head of the queue. Offering those again is harmless, but is a write. */
  lacking(lane: Lane, tickets: Ticket[]): Promise<Ticket[]>;
  /** Passes the lane's tickets to `handle`, one at a time. */
  consume(lane: Lane, handle: (ticket: Ticket) => Promise<void>): Promise<void>;
  /** Takes no more tickets; those in hand are still handled. */
  stopConsuming(): void;
  ping(): Promise<void>;
  close(): Promise<void>;
}

/** An outage raises the same error many times a second. */
function errorReporter(log: Logger): (error: unknown) => void {
  let quietUntil = 0;
  return (error) => {
    if (Date.now() < quietUntil) return;
    quietUntil = Date.now() + QUIET_MS;
    // The queue holds only ids, so its messages are safe to log.
    log.warn({ reason: error instanceof Error ? error.message || error.name : "unknown" }, "trouble with the queue");
  };
}

async function open<Client extends Producer | Consumer>(backend: Backend, create: () => Client): Promise<Client> {
  for (;;) {
    const client = create();
    try {
      await backend.opened(client);
      return client;
    } catch {
      client.close(true).catch(() => {});
      await pause(RETRY_MS);
    }
  }
}

/** On Redis if `REDIS_URL` is set, whether or not it is up yet, and otherwise in the database. */
export async function openJobQueue(environment: ServiceEnvironment, log: Logger): Promise<JobQueue> {
  const backend = openBackend(environment, errorReporter(log));
  const [single, batch] = await Promise.all(
    LANES.map((lane) => open(backend, () => backend.producer(queueName(lane)))),
  );
  const producers = { single, batch };
  const consumers: Consumer[] = [];
  const leaseMs = Math.ceil(environment.LEAVEPLAN_LEASE_SECONDS * 1000);
  log.info({ backend: backend.name }, "opened the queue");

  async function call<T>(lane: Lane, use: (producer: Producer) => Promise<T>): Promise<T> {
    if (!backend.isConnected()) throw Object.assign(new Error("the queue is unreachable"), { code: "ENOTCONN" });
    return withinTime(CALL_LIMIT_MS, use(producers[lane]));
  }

  return {
    async offer(lane, tickets) {
      const entries = tickets.map((ticket) => ({
        name: "solve",
        data: ticket,
        opts: { jobId: ticketId(ticket), removeOnComplete: true, removeOnFail: true },
      }));
      if (entries.length > 0) await call(lane, (producer) => producer.addBulk(entries));
    },
    async lacking(lane, tickets) {
      if (tickets.length === 0) return [];
      const waiting = await call(lane, (producer) => producer.getRanges(["waiting"], 0, 2 * tickets.length, true));
      return tickets.filter((ticket) => !waiting.includes(ticketId(ticket)));
    },
    async consume(lane, handle) {
      const options = {
        lockDuration: leaseMs,
        stalledInterval: Math.ceil(leaseMs / 2),
        // Retries are counted in the job's row, not here.
        maxStalledCount: 1_000,
        drainDelay: 2,
        runRetryDelay: RETRY_MS,
      };
      consumers.push(await open(backend, () => backend.consumer(queueName(lane), ({ data }) => handle(data), options)));
    },
    stopConsuming() {
      for (const consumer of consumers) consumer.close().catch(() => {});
    },
    ping: async () => void (await call("single", (producer) => producer.getWaitingCount())),
    async close() {
      const closing = [...consumers, single, batch].map((client) => client.close());
      await withinTime(CALL_LIMIT_MS / 2, Promise.allSettled(closing)).catch(() => {});
      backend.close();
    },
  };
}
