import { pathToFileURL } from "node:url";
import { installedFile } from "@leaveplan/runtime";
import { UsageError } from "../failure.ts";

export function requireDatabaseUrl(): string {
  if (process.env.DATABASE_URL) return process.env.DATABASE_URL;
  throw new UsageError('DATABASE_URL is not set. To run everything with a Postgres of its own, use "leaveplan up".');
}

/** Runs the role in this very process, so that a container's signals and exit code are the role's own. */
export async function becomeRole(role: "api" | "worker", env: Record<string, string>): Promise<void> {
  requireDatabaseUrl();
  Object.assign(process.env, env);
  process.removeAllListeners("uncaughtException");
  await import(pathToFileURL(installedFile(`dist/${role}.js`)).href);
}
