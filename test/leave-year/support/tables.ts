import { brotliDecompressSync, gunzipSync } from "node:zlib";
import { query } from "../../support/servers.ts";

function asText(value: unknown) {
  if (!Buffer.isBuffer(value)) return JSON.stringify(value);
  for (const unpack of [gunzipSync, brotliDecompressSync]) {
    try {
      return String(unpack(value));
    } catch {
      // It is not packed in this way.
    }
  }
  return String(value);
}

/** The tables in which any of these texts stands, in any case, packed documents included. */
export async function tablesHolding(databaseUrl: string, texts: string[]) {
  const tables = await query<{ name: string }>(
    databaseUrl,
    `SELECT format('%I.%I', schemaname, tablename) AS name FROM pg_tables
     WHERE schemaname NOT IN ('pg_catalog', 'information_schema') ORDER BY tablename`,
  );
  const holding = [];
  for (const { name } of tables) {
    const rows = await query(databaseUrl, `SELECT * FROM ${name}`);
    const content = rows.flatMap(Object.values).map(asText).join("\n").toLowerCase();
    if (texts.some((text) => content.includes(text.toLowerCase()))) holding.push(name.replace("public.", ""));
  }
  return holding;
}
