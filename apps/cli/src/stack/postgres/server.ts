import pg from "pg";
import type { DataFolder } from "../data-folder.ts";
import { freePort, LOOPBACK, untilAnswers } from "../ports.ts";
import type { Supervisor } from "../processes/supervisor.ts";
import { openCluster, SUPERUSER } from "./cluster.ts";

const DATABASE = "leaveplan";

async function ensureDatabase(maintenanceUrl: string): Promise<void> {
  const client = new pg.Client({ connectionString: maintenanceUrl, connectionTimeoutMillis: 10_000 });
  client.on("error", () => {});
  try {
    await client.connect();
    const found = await client.query("SELECT 1 FROM pg_database WHERE datname = $1", [DATABASE]);
    if (found.rowCount === 0) await client.query(`CREATE DATABASE ${DATABASE}`);
  } finally {
    await client.end();
  }
}

/** Starts the embedded Postgres and gives its URL. */
export async function startPostgres(folder: DataFolder, supervisor: Supervisor, workers: number): Promise<string> {
  const cluster = await openCluster(folder, supervisor);
  let port = 0;
  let portInUse = false;
  const url = (database: string): string =>
    `postgresql://${SUPERUSER}:${cluster.password}@${LOOPBACK}:${port}/${database}?sslmode=disable`;
  await supervisor.keepRunning({
    name: "postgres",
    tier: "server",
    // Its fast shutdown, which does not wait for clients to leave.
    stopSignal: "SIGINT",
    // The sessions of a server that was killed take a moment to notice, and block a new one until they do.
    tries: 5,
    async launch() {
      if (!portInUse) port = await freePort();
      return cluster.launch({
        port,
        listen_addresses: LOOPBACK,
        unix_socket_directories: "",
        max_connections: 100 + 25 * workers,
        // A failed statement and its details can quote staff data.
        log_min_error_statement: "panic",
        log_error_verbosity: "terse",
        log_checkpoints: "off",
      });
    },
    ready: (_child, signal) => untilAnswers(() => ensureDatabase(url("postgres")), signal),
  });
  portInUse = true;
  return url(DATABASE);
}
