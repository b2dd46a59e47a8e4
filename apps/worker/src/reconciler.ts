import { LANES } from "@leaveplan/queue";
import { repeat } from "@leaveplan/runtime";
import { findDue } from "@leaveplan/store";
import type { WorkerContext } from "./context.ts";

// Only the head of a long queue needs its tickets now; later rounds reach the rest.
const TICKETS_PER_ROUND = 100;

/** Offers the jobs that may start: retries, night batches, and any whose ticket was lost or never made. */
export function keepQueueFilled({ environment, database, queue, log, stopping }: WorkerContext): void {
  void repeat(
    environment.LEAVEPLAN_RECONCILE_SECONDS * 1000,
    stopping,
    async () => {
      for (const lane of LANES) {
        const due = await findDue(database, lane, TICKETS_PER_ROUND);
        await queue.offer(lane, await queue.lacking(lane, due));
      }
    },
    (error) => log.warn({ error }, "cannot reconcile the queue with the database"),
  );
}
