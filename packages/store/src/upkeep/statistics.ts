import type { JobStatus } from "@leaveplan/domain";
import { countByStatus } from "../batches/read-batches.ts";
import type { Database } from "../database.ts";

export interface Statistics {
  jobs: Record<JobStatus, number>;
  failedAttempts: number;
  /** Counted from the moment at which the job was allowed to start. */
  longestWaitSeconds: number;
  databaseBytes: number;
}

export async function readStatistics(database: Database): Promise<Statistics> {
  const groups = await database.job.groupBy({ by: ["status"], _count: true, _sum: { failures: true } });
  const [{ wait, bytes }] = await database.$queryRaw<{ wait: number; bytes: number }[]>`
    SELECT
      GREATEST(0, extract(epoch FROM now() - min(GREATEST(created_at, not_before))))::float8 AS wait,
      pg_database_size(current_database())::float8 AS bytes
    FROM jobs WHERE status = 'queued'`;
  return {
    jobs: countByStatus(groups),
    failedAttempts: groups.reduce((sum, group) => sum + (group._sum.failures ?? 0), 0),
    longestWaitSeconds: wait,
    databaseBytes: bytes,
  };
}
