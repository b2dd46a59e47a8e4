import { randomUUID } from "node:crypto";
import type { Dataset, Page, Problem, ProblemSummary, Warning } from "@leaveplan/domain";
import type { Database, Transaction } from "./database.ts";
import type { Packed } from "./documents.ts";
import type { Dataset as DatasetRow } from "./generated/client.ts";
import { UNFINISHED } from "./jobs/job-row.ts";
import { type PageRequest, readPage } from "./paging.ts";
import { existing, Refusal } from "./refusal.ts";

export interface NewDataset {
  name?: string;
  problem: Packed<Problem>;
  summary: ProblemSummary;
  warnings: Warning[];
}

const omit = { problem: true } as const;

function toDataset(row: Omit<DatasetRow, "problem">): Dataset {
  return {
    id: row.id,
    name: row.name,
    createdAt: row.createdAt.toISOString(),
    summary: row.summary as ProblemSummary,
    warnings: row.warnings as Warning[],
  };
}

export async function createDataset(database: Database, dataset: NewDataset): Promise<Dataset> {
  return toDataset(await database.dataset.create({ data: { id: randomUUID(), ...dataset }, omit }));
}

export async function getDataset(database: Database, id: string): Promise<Dataset> {
  return toDataset(await existing("dataset", id, (where) => database.dataset.findUnique({ where, omit })));
}

/** `path` names the field of the request that holds the id. */
export async function getDatasetProblem(database: Database, id: string, path?: string): Promise<Packed<Problem>> {
  const select = { problem: true };
  return (await existing("dataset", id, (where) => database.dataset.findUnique({ where, select }), path)).problem;
}

export async function listDatasets(database: Database, request: PageRequest): Promise<Page<Dataset>> {
  const page = await readPage(request, (query) => database.dataset.findMany({ ...query, omit }));
  return { ...page, items: page.items.map(toDataset) };
}

/** Keeps a dataset from being deleted while a job for it is being accepted, and the other way round. */
export async function lockDataset(transaction: Transaction, id: string, path?: string): Promise<void> {
  const lock = transaction.$queryRaw<object[]>`SELECT id FROM datasets WHERE id = ${id}::uuid FOR UPDATE`;
  await existing("dataset", id, async () => (await lock)[0] ?? null, path);
}

/** Takes the dataset's jobs, batches and plans with it. */
export async function deleteDataset(database: Database, id: string): Promise<void> {
  await database.$transaction(async (transaction) => {
    await lockDataset(transaction, id);
    const unfinished = await transaction.job.count({ where: { datasetId: id, status: UNFINISHED } });
    if (unfinished > 0) {
      throw new Refusal("inUse", `${unfinished} of this dataset's jobs are unfinished; cancel them first`);
    }
    await transaction.dataset.deleteMany({ where: { id } });
  });
}
