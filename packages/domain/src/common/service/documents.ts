// Datasets, jobs, batches and comparisons. Each is some common fields around a model's own documents.
import { type Message, worded } from "@leaveplan/messages";
import * as z from "zod";
import { textSchema } from "../fields.ts";
import { faultSchema } from "../input-error.ts";
import type { Documents, ModelSchemas } from "../model-documents.ts";
import { progressSchema } from "../progress.ts";

const timestamp = z.iso.datetime({ offset: true });
const stored = z.object({ id: z.string(), name: z.string().nullable(), createdAt: timestamp });

export type DatasetOf<D extends Documents> = z.infer<typeof stored> & {
  summary: D["problemSummary"];
  warnings: D["warning"][];
};

interface ScenarioOf<D extends Documents> {
  settings?: D["settings"];
  changes?: D["change"][];
}

export type JobRequestOf<D extends Documents> = { datasetId: string; name?: string; basedOn?: string } & ScenarioOf<D>;

export const jobStatusSchema = z.enum(["queued", "running", "succeeded", "infeasible", "failed", "cancelled"]);
export type JobStatus = z.infer<typeof jobStatusSchema>;

export function isFinished(status: JobStatus): boolean {
  return status !== "queued" && status !== "running";
}

/** `faults` is `message` in a form that any language can word. Earlier releases stored errors without it. */
const jobErrorSchema = z.object({ code: z.string(), message: z.string(), faults: z.array(faultSchema).optional() });
export type JobError = z.infer<typeof jobErrorSchema>;

export function jobError(code: string, said: Message): JobError {
  const fault = worded(said);
  return { code, message: fault.message, faults: [fault] };
}

const commonJob = stored.extend({
  /** Present where `changes=omit` was asked for. `changes` is then empty, whatever the job's are. */
  changesOmitted: z.literal(true).optional(),
  datasetId: z.string(),
  batchId: z.string().nullable(),
  basedOn: z.string().nullable(),
  status: jobStatusSchema,
  attempts: z.number(),
  progress: progressSchema.nullable(),
  error: jobErrorSchema.nullable(),
  startedAt: timestamp.nullable(),
  finishedAt: timestamp.nullable(),
});

export type JobOf<D extends Documents> = z.infer<typeof commonJob> &
  D["label"] &
  D["findings"] &
  Required<ScenarioOf<D>> & {
    /** Set exactly when the job has a plan to fetch. */
    summary: D["planSummary"] | null;
  };

const sweepRangeSchema = z.strictObject({ from: z.number(), to: z.number(), step: z.number() });
export type SweepRange = z.infer<typeof sweepRangeSchema>;

export interface BatchSpecOf<D extends Documents> {
  name?: string;
  settings?: D["settings"];
  scenarios?: ({ name: string } & ScenarioOf<D>)[];
  sweep?: Record<string, D["sweptValue"][] | SweepRange>;
  notBefore?: string;
}

export type BatchRequestOf<D extends Documents> = BatchSpecOf<D> & { datasetId: string };

export const batchStatusSchema = z.enum(["queued", "running", "finished", "cancelled"]);
export type BatchStatus = z.infer<typeof batchStatusSchema>;

const commonBatch = stored.extend({
  datasetId: z.string(),
  status: batchStatusSchema,
  counts: z.record(jobStatusSchema, z.number()),
  notBefore: timestamp.nullable(),
});

export type BatchHeadingOf<D extends Documents> = z.infer<typeof commonBatch> & D["label"];
export type BatchOf<D extends Documents> = BatchHeadingOf<D> & { jobs: JobOf<D>[] };

const commonRow = z.object({
  jobId: z.string(),
  name: z.string(),
  status: jobStatusSchema,
  /** No other scenario is as good on leave, requests and coverage, and better on one of them. */
  unbeaten: z.boolean(),
});

export type ComparisonRowOf<D extends Documents> = z.infer<typeof commonRow> & {
  figures: D["figures"] | null;
  /** From the first scenario that has a plan. */
  difference: D["figures"] | null;
};
export type ComparisonOf<D extends Documents> = D["label"] & { rows: ComparisonRowOf<D>[] };

export interface ServiceDocuments<D extends Documents> {
  dataset: DatasetOf<D>;
  jobRequest: JobRequestOf<D>;
  job: JobOf<D>;
  batchSpec: BatchSpecOf<D>;
  batchRequest: BatchRequestOf<D>;
  batchHeading: BatchHeadingOf<D>;
  batch: BatchOf<D>;
  comparison: ComparisonOf<D>;
}

export type ServiceSchemas<D extends Documents> = {
  [Name in keyof ServiceDocuments<D>]: z.ZodType<ServiceDocuments<D>[Name]>;
};

export function serviceSchemas<D extends Documents>(own: ModelSchemas<D>): ServiceSchemas<D> {
  const { settings, label, figures } = own;
  const changes = z.array(own.change);
  const scenario = { settings: settings.optional(), changes: changes.optional() };
  const name = textSchema.optional();
  const summary = own.planSummary.nullable();
  const job = commonJob.extend({ ...label.shape, settings, changes, summary, ...own.findings.shape });
  const batchSpec = z.strictObject({
    name,
    settings: scenario.settings,
    scenarios: z.array(z.strictObject({ name: textSchema, ...scenario })).optional(),
    sweep: z.record(z.string(), z.union([z.array(own.sweptValue).min(1), sweepRangeSchema])).optional(),
    notBefore: timestamp.optional(),
  });
  const batchHeading = commonBatch.extend(label.shape);
  const row = commonRow.extend({ figures: figures.nullable(), difference: figures.nullable() });
  const schemas: Record<keyof ServiceSchemas<D>, z.ZodType> = {
    dataset: stored.extend({ summary: own.problemSummary, warnings: z.array(own.warning) }),
    jobRequest: z.strictObject({ datasetId: z.string(), name, ...scenario, basedOn: z.string().optional() }),
    job,
    batchSpec,
    batchRequest: batchSpec.extend({ datasetId: z.string() }),
    batchHeading,
    batch: batchHeading.extend({ jobs: z.array(job) }),
    comparison: label.extend({ rows: z.array(row) }),
  };
  return schemas as ServiceSchemas<D>;
}

export interface Page<Item> {
  items: Item[];
  nextCursor: string | null;
}

/** An RFC 9457 problem document. */
export const httpProblemSchema = z.object({
  type: z.string(),
  title: z.string(),
  status: z.number(),
  detail: z.string(),
  errors: z.array(faultSchema),
  /** Why a booking does not fit. */
  reason: z.looseObject({ code: z.string(), message: z.string() }).optional(),
});
export type HttpProblem = z.infer<typeof httpProblemSchema>;

interface HoldsChanges {
  changes?: unknown;
  changesOmitted?: true;
  jobs?: HoldsChanges[];
}

/** A job or a batch that was polled with `changes=omit`, made whole from an earlier, whole answer. */
export function withChangesOf<Work extends HoldsChanges>(whole: Work, polled: Work): Work {
  if (polled.jobs) return { ...polled, jobs: polled.jobs.map((job, at) => withChangesOf(whole.jobs![at], job)) };
  const { changesOmitted: _omitted, ...job } = polled;
  return { ...job, changes: whole.changes } as Work;
}
