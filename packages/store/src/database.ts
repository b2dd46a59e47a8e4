import { PrismaPg } from "@prisma/adapter-pg";
import { type Prisma, PrismaClient } from "./generated/client.ts";

export type Database = PrismaClient;
export type Transaction = Prisma.TransactionClient;

/** Connects on first use, and again after the server has restarted. Close it with `$disconnect()`. */
export function openDatabase(databaseUrl: string, connections = 10): Database {
  const adapter = new PrismaPg({
    connectionString: databaseUrl,
    max: connections,
    connectionTimeoutMillis: 10_000,
    idleTimeoutMillis: 60_000,
    query_timeout: 60_000,
    keepAlive: true,
    // A process that freezes inside a transaction must not hold its locks for ever.
    idle_in_transaction_session_timeout: 30_000,
    // The adapter reads every timestamp as UTC.
    options: "-c timezone=UTC",
  });
  return new PrismaClient({
    adapter,
    errorFormat: "minimal",
    transactionOptions: { maxWait: 10_000, timeout: 60_000 },
  });
}

export async function pingDatabase(database: Database): Promise<void> {
  await database.job.findFirst({ select: { id: true } });
}

// Node's socket errors, Prisma's connection errors, and SQLSTATE classes 08 (connection), 53 (resources), 57P (shutdown).
const OUTAGE_CODE = /^(E[A-Z_]{3,}|P100[128]|P1017|P202[48]|P2037|08...|53...|57P0.|25P03)$/;
const OUTAGE_TEXT =
  /Connection terminated|connection error|timeout exceeded|Query read timeout|DatabaseNotReachable|ConnectionClosed|SocketTimeout/i;

/** Whether an error says that the database cannot be reached just now, so that the same call may succeed later. */
export function isOutage(error: unknown): boolean {
  if (typeof error !== "object" || error === null) return false;
  const { code, originalCode, kind, message, cause, meta, driverAdapterError } = error as Record<string, unknown>;
  return (
    [code, originalCode].some((value) => typeof value === "string" && OUTAGE_CODE.test(value)) ||
    [kind, message].some((value) => typeof value === "string" && OUTAGE_TEXT.test(value)) ||
    [cause, meta, driverAdapterError].some(isOutage)
  );
}
