import { createHash, randomUUID } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ConfigurationError, installedFile } from "@leaveplan/runtime";
import pg from "pg";

// The lock and the table are those of `prisma migrate`, so that either can follow the other.
const PRISMA_MIGRATE_LOCK = 72707369;
const CREATE_LEDGER = `
  CREATE TABLE _prisma_migrations (
    id VARCHAR(36) PRIMARY KEY NOT NULL,
    checksum VARCHAR(64) NOT NULL,
    finished_at TIMESTAMPTZ,
    migration_name VARCHAR(255) NOT NULL,
    logs TEXT,
    rolled_back_at TIMESTAMPTZ,
    started_at TIMESTAMPTZ NOT NULL DEFAULT now(),
    applied_steps_count INTEGER NOT NULL DEFAULT 0
  )`;

interface Migration {
  name: string;
  sql: string;
}

function readMigrations(): Migration[] {
  const folder = installedFile("prisma/migrations");
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map((entry) => entry.name)
    .sort()
    .map((name) => ({ name, sql: readFileSync(join(folder, name, "migration.sql"), "utf8") }));
}

async function appliedNames(client: pg.Client): Promise<string[]> {
  const ledger = await client.query("SELECT to_regclass('_prisma_migrations') AS name");
  if (ledger.rows[0].name === null) await client.query(CREATE_LEDGER);
  const applied = await client.query("SELECT migration_name FROM _prisma_migrations WHERE finished_at IS NOT NULL");
  return applied.rows.map((row) => row.migration_name);
}

async function apply(client: pg.Client, { name, sql }: Migration): Promise<void> {
  await client.query("BEGIN");
  await client.query(sql);
  await client.query(
    `INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at, applied_steps_count)
     VALUES ($1, $2, $3, clock_timestamp(), 1)`,
    [randomUUID(), createHash("sha256").update(sql).digest("hex"), name],
  );
  await client.query("COMMIT");
}

/** Applies the migrations that the database lacks, each in a transaction. Any number of processes may call it at once. */
export async function migrate(databaseUrl: string): Promise<void> {
  const migrations = readMigrations();
  const client = new pg.Client({ connectionString: databaseUrl, connectionTimeoutMillis: 10_000 });
  // A lost connection also fails the query in progress, which is where it is reported.
  client.on("error", () => {});
  try {
    await client.connect();
    await client.query("SELECT pg_advisory_lock($1)", [PRISMA_MIGRATE_LOCK]);
    const applied = await appliedNames(client);
    const unknown = applied.filter((name) => !migrations.some((migration) => migration.name === name));
    if (unknown.length > 0) {
      throw new ConfigurationError(
        `the database has migrations that this version of leaveplan lacks (${unknown.join(", ")}); upgrade leaveplan`,
      );
    }
    for (const migration of migrations) if (!applied.includes(migration.name)) await apply(client, migration);
  } finally {
    // Ending the session frees the lock and rolls back a migration that failed.
    await client.end();
  }
}
