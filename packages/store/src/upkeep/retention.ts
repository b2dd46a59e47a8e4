import type { Database } from "../database.ts";

export interface Deleted {
  jobs: number;
  batches: number;
  datasets: number;
}

/** Deletes the jobs and whole batches that finished before `cutoff`, then the datasets older than it that have no job. */
export async function deleteOlderThan(database: Database, cutoff: Date): Promise<Deleted> {
  const jobs = await database.job.deleteMany({ where: { batchId: null, finishedAt: { lt: cutoff } } });
  const batches = await database.batch.deleteMany({
    where: { jobs: { none: { OR: [{ finishedAt: null }, { finishedAt: { gte: cutoff } }] } } },
  });
  const datasets = await database.$transaction(async (transaction) => {
    // Locked first and checked after, so that a job accepted meanwhile is seen and keeps its dataset.
    const old = await transaction.$queryRaw<{ id: string }[]>`
      SELECT id FROM datasets
      WHERE created_at < ${cutoff} AND NOT EXISTS (SELECT FROM jobs WHERE dataset_id = datasets.id)
      LIMIT 1000 FOR UPDATE SKIP LOCKED`;
    return transaction.dataset.deleteMany({ where: { id: { in: old.map((row) => row.id) }, jobs: { none: {} } } });
  });
  return { jobs: jobs.count, batches: batches.count, datasets: datasets.count };
}
