import { type AnyJob, type AnyLeave, InputError, isFinished, jobStatusSchema, modelOf } from "@leaveplan/domain";
import { fault, message } from "@leaveplan/messages";
import {
  cancelJob,
  createJob,
  deleteJob,
  findDatasetKind,
  getDatasetProblem,
  getJob,
  getJobPlan,
  getProblemSource,
  listJobs,
  type Packed,
} from "@leaveplan/store";
import type { Response } from "express";
import * as z from "zod";
import type { ApiContext } from "../context.ts";
import { ANY } from "../documents.ts";
import { sendPacked } from "../http/downloads.ts";
import { pageQuerySchema, pageSchema } from "../http/paging.ts";
import { type Route, route } from "../http/route.ts";
import type { JobHeading, Submission } from "../tasks/submission-tasks.ts";
import { onceStopped } from "./cancelling.ts";
import { changesQuery, type ChangesQuery, sendJobs } from "./job-answers.ts";
import { idempotencyHeaderSchema, parseSubmission, submit } from "./submission.ts";

const jobQuerySchema = pageQuerySchema.extend({
  ...changesQuery.shape,
  status: jobStatusSchema.optional(),
  datasetId: z.string().optional(),
  batchId: z.string().optional().describe("A batch's id, or `none` for the jobs that belong to no batch"),
});

/** Tries the request on the dataset, so that a fault is refused now and not found by a worker. */
async function checkJob(
  { database, tasks }: ApiContext,
  { heading: { datasetId, settings, basedOn }, bulk: changes }: Submission<JobHeading>,
  response: Response,
): Promise<Packed<AnyLeave[]> | null> {
  const kind = settings && (await findDatasetKind(database, datasetId));
  const checksSettings = kind && modelOf(kind).checkSettings;
  if (!changes && basedOn === undefined && !checksSettings) return null;
  return tasks.reserve(response, async (run) => {
    const dataset = await getDatasetProblem(database, datasetId, "datasetId");
    const earlier = basedOn === undefined ? undefined : await getJobPlan(database, basedOn, "basedOn");
    if (earlier && !earlier.plan) {
      throw new InputError([
        {
          path: "basedOn",
          ...fault("service.missing.earlierPlan", { status: message(`service.status.${earlier.status}`) }),
        },
      ]);
    }
    return run("prepareJob", { dataset, changes, settings: settings ?? {}, earlierPlan: earlier?.plan ?? null });
  });
}

export function jobRoutes(context: ApiContext): Route[] {
  const { database, queue, tasks } = context;
  return [
    route({
      method: "get",
      path: "/v1/jobs/{id}",
      operationId: "getJob",
      access: "planner",
      summary: "A job's status, progress and summary",
      answer: ANY.job,
      query: changesQuery,
      handle: async (call) => sendJobs(database, call, await getJob(database, call.params.id)),
    }),
    route<ChangesQuery, Submission<JobHeading>, AnyJob>({
      method: "post",
      path: "/v1/jobs",
      operationId: "createJob",
      access: "planner",
      summary: "Submit a job",
      headers: idempotencyHeaderSchema,
      query: changesQuery,
      largeBody: { schema: ANY.jobRequest, parse: parseSubmission(context, "readJob") },
      status: 202,
      answer: ANY.job,
      async handle(call) {
        const id = await submit(context, "job", call, {
          store: async (admission) =>
            createJob(
              database,
              admission,
              call.body.heading,
              await checkJob(context, call.body, call.response),
              call.body.bulk,
            ),
          enqueue: (jobId) => queue.offer("single", [{ jobId, attempt: 1 }]),
        });
        await sendJobs(database, call, await getJob(database, id));
      },
    }),
    route({
      method: "get",
      path: "/v1/jobs",
      operationId: "listJobs",
      access: "planner",
      summary: "List jobs, newest first",
      query: jobQuerySchema,
      answer: pageSchema(ANY.job),
      async handle(call) {
        const { status, datasetId, batchId, limit, cursor } = call.query;
        const filter = { status, datasetId, batchId: batchId === "none" ? null : batchId };
        await sendJobs(database, call, await listJobs(database, filter, { limit, cursor }));
      },
    }),
    route({
      method: "delete",
      path: "/v1/jobs/{id}",
      operationId: "deleteJob",
      access: "planner",
      summary: "Delete a finished single job and its plan",
      status: 204,
      handle: ({ params }) => deleteJob(database, params.id),
    }),
    route({
      method: "post",
      path: "/v1/jobs/{id}/cancel",
      operationId: "cancelJob",
      access: "planner",
      summary: "Stop a job and keep its best plan so far",
      answer: ANY.job,
      query: changesQuery,
      async handle(call) {
        await cancelJob(database, call.params.id);
        const job = await onceStopped(
          () => getJob(database, call.params.id),
          ({ status }) => isFinished(status),
        );
        await sendJobs(database, call, job);
      },
    }),
    route({
      method: "get",
      path: "/v1/jobs/{id}/problem",
      operationId: "getJobProblem",
      access: "planner",
      summary: "The problem that the job solves, after its changes and basedOn",
      answer: ANY.problem,
      async handle({ params, response }) {
        const source = await getProblemSource(database, params.id);
        const unchanged = source.changes === "[]" && !source.basedOnLeaves;
        await sendPacked(response, unchanged ? source.dataset : await tasks.run(response, "jobProblem", source));
      },
    }),
  ];
}
