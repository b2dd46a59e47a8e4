import { migrate } from "@leaveplan/store";
import { Failure, reasonFor } from "../failure.ts";

export async function applyMigrations(databaseUrl: string): Promise<void> {
  try {
    await migrate(databaseUrl);
  } catch (error) {
    throw new Failure(`Cannot bring the database up to date: ${reasonFor(error)}`);
  }
}
