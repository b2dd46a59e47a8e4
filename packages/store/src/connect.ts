import {
  ConfigurationError,
  type Halt,
  type Logger,
  pause,
  type ServiceEnvironment,
  Trouble,
  WATCH_EVERY_MS,
  withinTime,
} from "@leaveplan/runtime";
import pg from "pg";
import { type Database, openDatabase, pingDatabase } from "./database.ts";
import { applyMissing, requireMigrated } from "./migrate.ts";
import { readAddress } from "./postgres/address.ts";
import { lastingFault, outageReason } from "./postgres/faults.ts";
import { SEQUENCES, TABLES, YEAR_TABLES } from "./postgres/schema.ts";
import { withSession } from "./postgres/sessions.ts";

const ANSWER_LIMIT_MS = 10_000;

/** Repeats `call` for as long as the database is unreachable, or until `signal` aborts. */
export async function throughOutages<T>(log: Logger, call: () => Promise<T>, signal?: AbortSignal): Promise<T> {
  const trouble = new Trouble();
  for (;;) {
    try {
      return await call();
    } catch (error) {
      const reason = outageReason(error);
      if (reason === undefined || signal?.aborted) throw error;
      if (trouble.failed()) log.warn({ reason, seconds: trouble.seconds }, "waiting for the database");
      await pause(trouble.backOffMs, signal);
    }
  }
}

/** Work on the schema at a process's start. It touches no staff data, so the server's words can be shown. */
export async function prepareDatabase<T>(log: Logger, call: () => Promise<T>): Promise<T> {
  return throughOutages(log, call).catch((error: unknown) => {
    const refusal = error instanceof pg.DatabaseError && new ConfigurationError(`DATABASE_URL: ${error.message}`);
    throw lastingFault(error) ?? (refusal || error);
  });
}

/** A missing right would otherwise show only when a job needs it, perhaps with the plan in hand. */
async function requireRights(database: Database): Promise<void> {
  const missing = await database.$queryRaw<{ lack: string }[]>`
    SELECT string_agg(needed, ', ') || ' on ' || name AS lack
    FROM unnest(${[...TABLES, ...YEAR_TABLES]}::text[]) name, unnest('{SELECT,INSERT,UPDATE,DELETE}'::text[]) needed
    WHERE NOT has_table_privilege(name, needed) GROUP BY name
    UNION ALL
    SELECT 'USAGE on ' || name FROM unnest(${SEQUENCES}::text[]) name
    WHERE NOT has_sequence_privilege(name, 'USAGE, UPDATE')`;
  if (missing.length === 0) return;
  const lacks = missing.map(({ lack }) => lack).join("; ");
  throw new ConfigurationError(`DATABASE_URL: the role lacks ${lacks}; grant the rights in docs/operations.md`);
}

/** Waits for the server, brings its schema up to date or checks that it is, and opens it. */
export async function connectDatabase(environment: ServiceEnvironment, log: Logger, halt: Halt): Promise<Database> {
  const { DATABASE_URL: url, LEAVEPLAN_MIGRATE: mayMigrate } = environment;
  const schema = await prepareDatabase(log, () =>
    withSession(url, async (client, found) => {
      await (mayMigrate ? applyMissing(client, found) : requireMigrated(client, found, log));
      return found;
    }),
  );
  const named = readAddress(url).schema ?? schema;
  if (named !== schema) {
    log.warn(
      { schema, named },
      "?schema= is not heeded, as the first release stored the data elsewhere; see docs/operations.md",
    );
  }
  const database = openDatabase(url, { schema, halt });
  await prepareDatabase(log, () => requireRights(database));
  // Names every column, and so finds a missing migration even where the ledger cannot be read.
  await prepareDatabase(log, () => database.job.findFirst({ where: { serial: 0 } }));
  log.info({ schema }, "opened the database");
  return database;
}

/** Until `signal` aborts, logs an outage as it begins, goes on and ends, and halts on a fault that will not end. */
export function watchDatabase(database: Database, log: Logger, halt: Halt, signal: AbortSignal): void {
  const trouble = new Trouble();
  async function watch(): Promise<void> {
    while (!signal.aborted) {
      try {
        await withinTime(
          ANSWER_LIMIT_MS,
          requireRights(database).then(() => pingDatabase(database)),
        );
        if (trouble.ended()) log.info({ seconds: trouble.seconds }, "the database is back");
      } catch (error) {
        const fault = lastingFault(error);
        if (fault) return halt(fault);
        const reason = outageReason(error);
        if (trouble.failed())
          log.warn({ ...(reason ? { reason } : { error }), seconds: trouble.seconds }, "trouble with the database");
      }
      await pause(WATCH_EVERY_MS, signal);
    }
  }
  void watch();
}
