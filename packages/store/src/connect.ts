import { ConfigurationError, type Logger, pause, type ServiceEnvironment } from "@leaveplan/runtime";
import pg from "pg";
import { type Database, isOutage, openDatabase, pingDatabase } from "./database.ts";
import { migrate } from "./migrate.ts";

const RETRY_MS = 500;

/** Repeats `call` for as long as the database is unreachable, or until `signal` aborts. */
export async function throughOutages<T>(log: Logger, call: () => Promise<T>, signal?: AbortSignal): Promise<T> {
  for (let tries = 0; ; tries++) {
    try {
      return await call();
    } catch (error) {
      if (!isOutage(error) || signal?.aborted) throw error;
      if (tries === 0) log.warn({ error }, "waiting for the database");
      await pause(RETRY_MS, signal);
    }
  }
}

/** Waits for the server, brings its schema up to date and opens it. */
export async function connectDatabase(environment: ServiceEnvironment, log: Logger): Promise<Database> {
  const database = openDatabase(environment.DATABASE_URL);
  try {
    if (environment.LEAVEPLAN_MIGRATE) await throughOutages(log, () => migrate(environment.DATABASE_URL));
    await throughOutages(log, () => pingDatabase(database));
    return database;
  } catch (error) {
    if (error instanceof pg.DatabaseError) throw new ConfigurationError(`DATABASE_URL: ${error.message}`);
    if ((error as { code?: string }).code !== "P2021") throw error;
    throw new ConfigurationError("the database has not been migrated, and LEAVEPLAN_MIGRATE is off");
  }
}
