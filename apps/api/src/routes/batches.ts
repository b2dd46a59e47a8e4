import { type AnyBatch, type AnyComparison, compareJobs, InputError } from "@leaveplan/domain";
import { fault } from "@leaveplan/messages";
import {
  cancelBatch,
  createBatch,
  deleteBatch,
  findDueInBatch,
  getBatch,
  getDatasetProblem,
  listBatches,
} from "@leaveplan/store";
import type { ApiContext } from "../context.ts";
import { ANY } from "../documents.ts";
import { languageQuery, sendWorkbook, WORKBOOK_TYPE } from "../http/downloads.ts";
import { pageQuerySchema, pageSchema } from "../http/paging.ts";
import { type Route, route } from "../http/route.ts";
import type { BatchHeading, Submission } from "../tasks/submission-tasks.ts";
import { onceStopped } from "./cancelling.ts";
import { changesQuery, type ChangesQuery, sendJobs } from "./job-answers.ts";
import { idempotencyHeaderSchema, parseSubmission, submit } from "./submission.ts";

// Enough to set every worker going; their reconcilers offer the rest.
const FIRST_TICKETS = 100;

/** ISO times reach years that the database, or its client, cannot hold. */
function checkStartTime(notBefore?: string): void {
  const year = new Date(notBefore ?? Date.now()).getUTCFullYear();
  if (year >= 1970 && year <= 9999) return;
  throw new InputError([{ path: "notBefore", ...fault("service.batch.startTime") }]);
}

export function batchRoutes(context: ApiContext): Route[] {
  const { database, queue, tasks } = context;
  const comparisonOf = async (id: string): Promise<AnyComparison> => compareJobs((await getBatch(database, id)).jobs);
  return [
    route<ChangesQuery, Submission<BatchHeading>, AnyBatch>({
      method: "post",
      path: "/v1/batches",
      operationId: "createBatch",
      access: "planner",
      summary: "Submit scenarios and sweeps; nothing is stored unless all are valid",
      headers: idempotencyHeaderSchema,
      query: changesQuery,
      largeBody: { schema: ANY.batchRequest, parse: parseSubmission(context, "readBatch") },
      status: 202,
      answer: ANY.batch,
      async handle(call) {
        const { heading, bulk } = call.body;
        checkStartTime(heading.notBefore);
        const id = await submit(context, "batch", call, {
          async store(admission) {
            const dataset = await getDatasetProblem(database, heading.datasetId, "datasetId");
            const { jobs, changes } = await tasks.run(call.response, "prepareBatch", { dataset, spec: bulk! });
            return createBatch(database, admission, heading, jobs, changes);
          },
          enqueue: async (batchId) => queue.offer("batch", await findDueInBatch(database, batchId, FIRST_TICKETS)),
        });
        await sendJobs(database, call, await getBatch(database, id));
      },
    }),
    route({
      method: "get",
      path: "/v1/batches",
      operationId: "listBatches",
      access: "planner",
      summary: "List batches without their jobs, newest first",
      query: pageQuerySchema,
      answer: pageSchema(ANY.batchHeading),
      handle: ({ query }) => listBatches(database, query),
    }),
    route({
      method: "get",
      path: "/v1/batches/{id}",
      operationId: "getBatch",
      access: "planner",
      summary: "A batch with all its jobs",
      answer: ANY.batch,
      query: changesQuery,
      handle: async (call) => sendJobs(database, call, await getBatch(database, call.params.id)),
    }),
    route({
      method: "delete",
      path: "/v1/batches/{id}",
      operationId: "deleteBatch",
      access: "planner",
      summary: "Delete a finished or cancelled batch with its jobs and plans",
      status: 204,
      handle: ({ params }) => deleteBatch(database, params.id),
    }),
    route({
      method: "post",
      path: "/v1/batches/{id}/cancel",
      operationId: "cancelBatch",
      access: "planner",
      summary: "Cancel the batch's unfinished jobs; the finished ones keep their plans",
      answer: ANY.batch,
      query: changesQuery,
      async handle(call) {
        await cancelBatch(database, call.params.id);
        const batch = await onceStopped(
          () => getBatch(database, call.params.id),
          ({ counts }) => counts.running === 0,
        );
        await sendJobs(database, call, batch);
      },
    }),
    route({
      method: "get",
      path: "/v1/batches/{id}/comparison",
      operationId: "getComparison",
      access: "planner",
      summary: "The scenarios side by side, as far as they have finished",
      answer: ANY.comparison,
      handle: ({ params }) => comparisonOf(params.id),
    }),
    route({
      method: "get",
      path: "/v1/batches/{id}/comparison.xlsx",
      operationId: "getComparisonWorkbook",
      access: "planner",
      summary: "The comparison as a workbook",
      query: languageQuery,
      answer: WORKBOOK_TYPE,
      async handle({ params: { id }, query, response }) {
        const workbook = await tasks.run(response, "comparisonWorkbook", {
          comparison: await comparisonOf(id),
          ...query,
        });
        sendWorkbook(response, `comparison-${id.slice(0, 8)}`, workbook);
      },
    }),
  ];
}
