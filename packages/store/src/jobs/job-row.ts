import type { Job, JobStatus } from "@leaveplan/domain";
import type { Job as JobRow } from "../generated/client.ts";

export const UNFINISHED: { in: JobStatus[] } = { in: ["queued", "running"] };

/** The columns that `toJob` does without. */
export const JOB_OMISSIONS = { basedOnLeaves: true } as const;

export type Findings = Pick<Job, "diagnosis" | "coverageSearch">;

export function toJob(row: Omit<JobRow, "basedOnLeaves">): Job {
  const summary = row.summary as Job["summary"];
  const findings = summary ?? (row.findings as Findings | null);
  return {
    id: row.id,
    name: row.name,
    datasetId: row.datasetId,
    batchId: row.batchId,
    basedOn: row.basedOn,
    settings: row.settings as Job["settings"],
    changes: row.changes as Job["changes"],
    status: row.status,
    attempts: row.attempts,
    progress: row.progress as Job["progress"],
    summary,
    error: row.error as Job["error"],
    diagnosis: findings?.diagnosis ?? null,
    coverageSearch: findings?.coverageSearch ?? [],
    createdAt: row.createdAt.toISOString(),
    startedAt: row.startedAt?.toISOString() ?? null,
    finishedAt: row.finishedAt?.toISOString() ?? null,
  };
}
