import { repeat } from "@leaveplan/runtime";
import { deleteOlderThan } from "@leaveplan/store";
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
