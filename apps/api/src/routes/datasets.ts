import { textSchema } from "@leaveplan/domain";
import { LANGUAGES } from "@leaveplan/formats";
import { createDataset, deleteDataset, getDataset, getDatasetProblem, listDatasets } from "@leaveplan/store";
import * as z from "zod";
import type { ApiContext } from "../context.ts";
import { ANY } from "../documents.ts";
import { AtMost } from "../http/at-most.ts";
import { sendPacked, sendWorkbook, WORKBOOK_TYPE } from "../http/downloads.ts";
import { pageQuerySchema, pageSchema } from "../http/paging.ts";
import { type Route, route } from "../http/route.ts";
import { withUploadedFile } from "../http/uploads.ts";

export function datasetRoutes({ environment, database, tasks }: ApiContext): Route[] {
  const uploads = new AtMost(environment.LEAVEPLAN_UPLOAD_LIMIT, "uploads");
  return [
    route({
      method: "post",
      path: "/v1/datasets",
      operationId: "createDataset",
      access: "planner",
      summary: "Upload a problem document, a workbook or a zip of CSV files",
      query: z.strictObject({ name: textSchema.optional() }),
      body: "file",
      status: 201,
      answer: ANY.dataset,
      async handle({ query: { name }, request, response }) {
        const read = await uploads.run(() =>
          withUploadedFile(request, (path) => tasks.run(response, "readUpload", { path, fileName: name })),
        );
        const dataset = await createDataset(database, { ...read, name });
        response.locals.logged = { datasetId: dataset.id };
        response.location(`/v1/datasets/${dataset.id}`);
        return dataset;
      },
    }),
    route({
      method: "get",
      path: "/v1/datasets",
      operationId: "listDatasets",
      access: "planner",
      summary: "List datasets, newest first",
      query: pageQuerySchema,
      answer: pageSchema(ANY.dataset),
      handle: ({ query }) => listDatasets(database, query),
    }),
    route({
      method: "get",
      path: "/v1/datasets/{id}",
      operationId: "getDataset",
      access: "planner",
      summary: "A dataset's summary and warnings",
      answer: ANY.dataset,
      handle: ({ params }) => getDataset(database, params.id),
    }),
    route({
      method: "delete",
      path: "/v1/datasets/{id}",
      operationId: "deleteDataset",
      access: "planner",
      summary: "Delete a dataset with its jobs, batches and plans, unless a job is unfinished",
      status: 204,
      handle: ({ params }) => deleteDataset(database, params.id),
    }),
    route({
      method: "get",
      path: "/v1/datasets/{id}/problem",
      operationId: "getDatasetProblem",
      access: "planner",
      summary: "The dataset as a problem document",
      answer: ANY.problem,
      handle: async ({ params, response }) => sendPacked(response, await getDatasetProblem(database, params.id)),
    }),
    route({
      method: "get",
      path: "/v1/datasets/{id}/problem.xlsx",
      operationId: "getDatasetWorkbook",
      access: "planner",
      summary: "The dataset as a labelled workbook, to edit and upload again",
      query: z.strictObject({ language: z.enum(LANGUAGES).optional() }),
      answer: WORKBOOK_TYPE,
      async handle({ params: { id }, query: { language }, response }) {
        const workbook = await tasks.reserve(response, async (run) =>
          run("problemWorkbook", { dataset: await getDatasetProblem(database, id), language }),
        );
        sendWorkbook(response, `problem-${id.slice(0, 8)}`, workbook);
      },
    }),
  ];
}
