import type { Database } from "../database.ts";

export interface Deleted {
  jobs: number;
  batches: number;
  datasets: number;
}

/** The latest snapshot of each year that could still publish a plan of it. */
async function findNeededSnapshots(database: Database): Promise<string[]> {
  const rows = await database.$queryRaw<{ id: string }[]>`
    SELECT dataset_id AS id FROM snapshots JOIN leave_years year ON snapshot_id = dataset_id
    WHERE state = 'planning' OR (snapshots.revision = year.revision AND ends_on >= (current_date - 1)::text)`;
  return rows.map(({ id }) => id);
}

/** Deletes the jobs and whole batches that finished before `cutoff`, then the datasets older than it that have no job. */
export async function deleteOlderThan(database: Database, cutoff: Date): Promise<Deleted> {
  const needed = await findNeededSnapshots(database);
  const datasetId = { notIn: needed };
  const jobs = await database.job.deleteMany({ where: { datasetId, batchId: null, finishedAt: { lt: cutoff } } });
  const batches = await database.batch.deleteMany({
    where: { datasetId, jobs: { none: { OR: [{ finishedAt: null }, { finishedAt: { gte: cutoff } }] } } },
  });
  const datasets = await database.$transaction(async (transaction) => {
    // Locked first and checked after, so that a job accepted meanwhile is seen and keeps its dataset.
    const old = await transaction.$queryRaw<{ id: string }[]>`
      SELECT id FROM datasets
      WHERE created_at < ${cutoff} AND id <> ALL (${needed}::uuid[])
        AND NOT EXISTS (SELECT FROM jobs WHERE dataset_id = datasets.id)
      LIMIT 1000 FOR UPDATE SKIP LOCKED`;
    return transaction.dataset.deleteMany({ where: { id: { in: old.map((row) => row.id) }, jobs: { none: {} } } });
  });
  return { jobs: jobs.count, batches: batches.count, datasets: datasets.count };
}
