import { MOST_TEXT_LENGTH, textSchema } from "@leaveplan/domain";
import { datedModel } from "@leaveplan/domain/dated";
import { calendarYearSchema, conversionNoteSchema } from "@leaveplan/domain/to-dates";
import { createDataset, getDataset, getDatasetProblem, getJob } from "@leaveplan/store";
import * as z from "zod";
import type { ApiContext } from "../context.ts";
import { type Route, route } from "../http/route.ts";
import type { MonthsToConvert } from "../tasks/dated-tasks.ts";
import { plannedJob } from "./plans.ts";

const requestSchema = z.strictObject({
  year: calendarYearSchema.describe("The calendar year in which the period starts"),
  name: textSchema.optional(),
});

const answerSchema = (datedModel.schemas.dataset as z.ZodType as z.ZodObject).extend({
  notes: z.array(conversionNoteSchema),
});

type Load = (id: string) => Promise<MonthsToConvert & { name: string | null }>;

function nameFor(monthlyName: string | null, year: number): string {
  const suffix = `${monthlyName ? ", by" : "By"} date, ${year}`;
  return (monthlyName ?? "").slice(0, MOST_TEXT_LENGTH - suffix.length).replace(/\p{Cs}$/u, "") + suffix;
}

export function toDatesRoutes({ database, tasks }: ApiContext): Route[] {
  function converting(collection: string, operationId: string, summary: string, load: Load): Route {
    return route({
      method: "post",
      path: `/v1/${collection}/{id}/to-dates`,
      operationId,
      access: "planner",
      summary,
      body: requestSchema,
      status: 201,
      answer: answerSchema,
      handle: ({ params, body: { year, name }, response }) =>
        tasks.reserve(response, async (run) => {
          const monthly = await load(params.id);
          const { dataset, notes } = await run("toDates", { ...monthly, year });
          const created = await createDataset(database, { ...dataset, name: name ?? nameFor(monthly.name, year) });
          response.location(`/v1/datasets/${created.id}`);
          return { ...created, notes };
        }),
    });
  }

  return [
    converting("datasets", "datasetToDates", "Make a dated dataset from a monthly one", async (id) => ({
      name: (await getDataset(database, id)).name,
      source: { dataset: await getDatasetProblem(database, id), changes: [], basedOnLeaves: null },
      plan: null,
    })),
    converting("jobs", "jobToDates", "Make a dated dataset whose requests are a monthly plan's leaves", async (id) => ({
      name: (await getJob(database, id)).name,
      ...(await plannedJob(database, id)),
    })),
  ];
}
