import { ConfigurationError } from "@leaveplan/runtime";
import type pg from "pg";

/** Those of the first release, by which its schema is found. */
export const TABLES = ["datasets", "batches", "jobs", "plans"];
export const YEAR_TABLES =
  "leave_years snapshots people staff head_counts bookings credentials year_log outbox channels".split(" ");
export const SEQUENCES = "datasets batches jobs leave_years staff bookings year_log"
  .split(" ")
  .map((table) => `${table}_serial_seq`);

/** The comment on a table `jobs` that was made by a version that heeds `?schema=`. The first release ignored it. */
export const PLACED_ON_PURPOSE = "leaveplan: in the schema that was asked for";

interface Home {
  schema: string;
  onPurpose: boolean;
  writable: boolean;
  onPath: boolean;
}

/** The schemas that hold our tables, in the order of the role's search path. */
async function homes(client: pg.ClientBase): Promise<Home[]> {
  const { rows } = await client.query<Home>(
    `SELECT nspname AS schema,
       bool_or(obj_description(pg_class.oid, 'pg_class') IS NOT DISTINCT FROM $2) AS "onPurpose",
       bool_or(has_table_privilege(pg_class.oid, 'INSERT')) AS writable,
       nspname = ANY (current_schemas(false)) AS "onPath"
     FROM pg_class JOIN pg_namespace ON pg_namespace.oid = relnamespace
     WHERE relname = ANY ($1::name[]) AND relkind = 'r'
     GROUP BY nspname HAVING count(*) = cardinality($1::name[])
     ORDER BY array_position(current_schemas(false), nspname)`,
    [TABLES, PLACED_ON_PURPOSE],
  );
  return rows;
}

/**
 * Where the tables are, or are to go: the schema that the URL names, or else where the role's search path leads. But
 * what the first release stored in `public`, whatever the URL said, is not left behind for an empty schema.
 */
export async function findSchema(client: pg.ClientBase, named: string | undefined): Promise<string> {
  const found = await homes(client);
  if (named) {
    const isSettled = found.some(({ schema, onPurpose }) => schema === named && onPurpose);
    const wasIgnored = found.some(({ schema, onPurpose, writable }) => schema === "public" && !onPurpose && writable);
    return wasIgnored && !isSettled ? "public" : named;
  }
  const schema =
    found.find(({ onPath }) => onPath)?.schema ?? (await client.query("SELECT current_schema")).rows[0].current_schema;
  if (schema) return schema;
  throw new ConfigurationError(
    "DATABASE_URL: the role may use no schema on its search path; grant it USAGE on one, or add ?schema=NAME",
  );
}
