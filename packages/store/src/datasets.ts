import { randomUUID } from "node:crypto";
import type { AnyDataset, Page, AnyProblem, AnyWarning, Kind } from "@leaveplan/domain";
import { message } from "@leaveplan/messages";
import type { Database, Transaction } from "./database.ts";
import type { Packed } from "./documents.ts";
import type { Dataset as DatasetRow } from "./generated/client.ts";
import { UNFINISHED } from "./jobs/job-row.ts";
import { type PageRequest, readPage } from "./paging.ts";
import { existing, isId, Refusal } from "./refusal.ts";

export interface NewDataset {
  name?: string;
  problem: Packed<AnyProblem>;
  summary: AnyDataset["summary"];
  warnings: AnyWarning[];
}

const omit = { problem: true } as const;

function toDataset(row: Omit<DatasetRow, "problem">): AnyDataset {
  return {
    id: row.id,
    name: row.name,
    createdAt: row.createdAt.toISOString(),
    summary: { kind: row.kind, ...(row.summary as object) },
    warnings: row.warnings,
  } as AnyDataset;
}

export async function createDataset(database: Transaction, dataset: NewDataset): Promise<AnyDataset> {
  const data = { id: randomUUID(), kind: dataset.summary.kind, ...dataset, warnings: dataset.warnings as object[] };
  return toDataset(await database.dataset.create({ data, omit }));
}

export async function getDataset(database: Database, id: string): Promise<AnyDataset> {
  return toDataset(await existing("dataset", id, (where) => database.dataset.findUnique({ where, omit })));
}

/** Undefined if there is no such dataset. */
export async function findDatasetKind(database: Database, id: unknown): Promise<Kind | undefined> {
  if (typeof id !== "string" || !isId(id)) return undefined;
  return (await database.dataset.findUnique({ where: { id }, select: { kind: true } }))?.kind as Kind | undefined;
}

/** `path` names the field of the request that holds the id. */
export async function getDatasetProblem(database: Database, id: string, path?: string): Promise<Packed<AnyProblem>> {
  const select = { problem: true };
  return (await existing("dataset", id, (where) => database.dataset.findUnique({ where, select }), path)).problem;
}

export async function listDatasets(database: Database, request: PageRequest): Promise<Page<AnyDataset>> {
  const page = await readPage(request, (query) => database.dataset.findMany({ ...query, omit }));
  return { ...page, items: page.items.map(toDataset) };
}

/** Keeps a dataset from being deleted while a job for it is being accepted, and the other way round. Gives its kind. */
export async function lockDataset(transaction: Transaction, id: string, path?: string): Promise<string> {
  const lock = transaction.$queryRaw<{ kind: string }[]>`SELECT kind FROM datasets WHERE id = ${id}::uuid FOR UPDATE`;
  return (await existing("dataset", id, async () => (await lock)[0] ?? null, path)).kind;
}

/** Takes the dataset's jobs, batches and plans with it. */
export async function deleteDataset(database: Database, id: string): Promise<void> {
  await database.$transaction(async (transaction) => {
    await lockDataset(transaction, id);
    const unfinished = await transaction.job.count({ where: { datasetId: id, status: UNFINISHED } });
    if (unfinished > 0) throw new Refusal("inUse", message("service.inUse.dataset", { count: unfinished }));
    await transaction.dataset.deleteMany({ where: { id } });
  });
}

export function listDatasetNames(database: Database): Promise<{ id: string; name: string | null }[]> {
  return database.dataset.findMany({ select: { id: true, name: true }, orderBy: { serial: "asc" } });
}
