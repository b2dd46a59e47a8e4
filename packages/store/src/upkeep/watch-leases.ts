import { type Logger, repeat, type ServiceEnvironment } from "@leaveplan/runtime";
import { releaseExpired } from "../attempts/release.ts";
import type { Database } from "../database.ts";

/** Takes jobs back from silent workers until `signal` aborts. Every API and worker runs this; any one is enough. */
export function watchLeases(
  database: Database,
  environment: ServiceEnvironment,
  log: Logger,
  signal: AbortSignal,
): void {
  void repeat(
    environment.LEAVEPLAN_RECONCILE_SECONDS * 1000,
    signal,
    async () => {
      for (const job of await releaseExpired(database, environment)) log.warn(job, "took a job from a silent worker");
    },
    (error) => log.warn({ error }, "cannot check leases"),
  );
}
