import type { LogEntry } from "@leaveplan/domain/leave-year";
import type { Database, Transaction } from "../database.ts";
import type { LeaveYear } from "../generated/client.ts";
import { existing } from "../refusal.ts";

export type YearRow = Omit<LeaveYear, "workplace">;

export interface Actor {
  role: LogEntry["by"]["role"];
  personId?: string;
}

export const SYSTEM: Actor = { role: "system" };

/** A transaction that holds a year's lock. Every change to a year is made at one, so none sees another half done. */
export interface Desk {
  transaction: Transaction;
  year: YearRow;
  actor: Actor;
}

/** Work on a whole year waits for a subprocess while it holds the lock. */
export const LONG_TRANSACTION = { timeout: 300_000 };

const lines = new Map<string, Promise<unknown>>();

/** Were they to wait at the lock, a crowd of saves would take every connection and stop all reads. */
function inLine<Result>(id: string, work: () => Promise<Result>): Promise<Result> {
  const turn = (lines.get(id) ?? Promise.resolve()).then(work);
  const done: Promise<unknown> = turn.catch(() => {}).then(() => lines.get(id) === done && lines.delete(id));
  lines.set(id, done);
  return turn;
}

export async function readYear(database: Transaction, id: string): Promise<YearRow> {
  return existing("leaveYear", id, (where) => database.leaveYear.findUnique({ where, omit: { workplace: true } }));
}

export async function lockYear(transaction: Transaction, id: string, actor: Actor): Promise<Desk> {
  await existing(
    "leaveYear",
    id,
    () => transaction.$executeRaw`SELECT FROM leave_years WHERE id = ${id}::uuid FOR NO KEY UPDATE`,
  );
  return { transaction, year: await readYear(transaction, id), actor };
}

export function atDesk<Result>(
  database: Database,
  id: string,
  actor: Actor,
  work: (desk: Desk) => Promise<Result>,
): Promise<Result> {
  return inLine(id, () =>
    database.$transaction(async (transaction) => work(await lockYear(transaction, id, actor)), LONG_TRANSACTION),
  );
}

export async function updateYear(desk: Desk, data: Partial<YearRow>): Promise<void> {
  await desk.transaction.leaveYear.updateMany({ where: { id: desk.year.id }, data });
  Object.assign(desk.year, data);
}

/** No snapshot that was taken before can be published. */
export function revise(desk: Desk): Promise<void> {
  return updateYear(desk, { revision: desk.year.revision + 1 });
}
