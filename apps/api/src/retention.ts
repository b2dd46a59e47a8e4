import { repeat } from "@leaveplan/runtime";
import {
  deleteOlderThan,
  findUnprunedJobs,
  getProblemSource,
  lapseOverdueBookings,
  storePrunedLeaves,
} from "@leaveplan/store";
import type { ApiContext } from "./context.ts";

const HOUR_MS = 60 * 60 * 1000;

/** Deletes old data at start and then every hour, or more often if it is kept for less than that. */
export function enforceRetention({ environment, database, log, stopping }: ApiContext): void {
  if (environment.LEAVEPLAN_RETENTION_DAYS === undefined) return;
  const keptMs = environment.LEAVEPLAN_RETENTION_DAYS * 24 * HOUR_MS;
  void repeat(
    Math.min(HOUR_MS, keptMs),
    stopping,
    async () => {
      const deleted = await deleteOlderThan(database, new Date(Date.now() - keptMs));
      if (Object.values(deleted).some(Boolean)) log.info(deleted, "deleted old data");
    },
    (error) => log.warn({ error }, "cannot delete old data"),
  );
}

/** Takes other people's leave out of the jobs that earlier releases stored. Once none is left, it only looks. */
export function pruneEarlierLeaves({ database, tasks, log, stopping }: ApiContext): void {
  const prune = async (id: string): Promise<void> =>
    storePrunedLeaves(
      database,
      id,
      await tasks.run(undefined, "pruneEarlierLeaves", await getProblemSource(database, id)),
    );
  const warn = (error: unknown): void => log.warn({ error }, "cannot prune the leaves of an earlier plan");
  void repeat(
    HOUR_MS,
    stopping,
    async () => {
      for (const id of await findUnprunedJobs(database)) if (!stopping.aborted) await prune(id).catch(warn);
    },
    warn,
  );
}

const RECONCILE_ROUNDS_PER_LAPSE = 30;

export function lapseBookings({ environment, database, log, stopping }: ApiContext): void {
  void repeat(
    environment.LEAVEPLAN_RECONCILE_SECONDS * RECONCILE_ROUNDS_PER_LAPSE * 1000,
    stopping,
    () => lapseOverdueBookings(database),
    (error) => log.warn({ error }, "cannot lapse overdue bookings"),
  );
}
