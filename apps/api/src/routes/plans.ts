import { type AnyPlan, isFinished } from "@leaveplan/domain";
import { placesOnDaySchema } from "@leaveplan/domain/dated";
import { message } from "@leaveplan/messages";
import { type Database, getJobPlan, getProblemSource, type Packed } from "@leaveplan/store";
import type { ApiContext } from "../context.ts";
import { ANY } from "../documents.ts";
import { languageQuery, sendPacked, sendWorkbook, WORKBOOK_TYPE } from "../http/downloads.ts";
import { HttpError } from "../http/problems.ts";
import { type Route, route } from "../http/route.ts";
import type { PlannedJob } from "../tasks/tasks.ts";

async function planOf(database: Database, id: string): Promise<Packed<AnyPlan>> {
  const { status, plan } = await getJobPlan(database, id);
  if (plan) return plan;
  const values = { status: message(`service.status.${status}`) };
  throw new HttpError(
    "no-plan",
    message(isFinished(status) ? "service.missing.plan" : "service.missing.planYet", values),
  );
}

export async function plannedJob(database: Database, id: string): Promise<PlannedJob> {
  return { plan: await planOf(database, id), source: await getProblemSource(database, id) };
}

export function planRoutes({ database, tasks }: ApiContext): Route[] {
  return [
    route({
      method: "get",
      path: "/v1/jobs/{id}/plan",
      operationId: "getPlan",
      access: "planner",
      summary: "The plan document",
      answer: ANY.plan,
      handle: async ({ params, response }) => sendPacked(response, await planOf(database, params.id)),
    }),
    route({
      method: "get",
      path: "/v1/jobs/{id}/plan.xlsx",
      operationId: "getPlanWorkbook",
      access: "planner",
      summary: "The plan as a workbook",
      query: languageQuery,
      answer: WORKBOOK_TYPE,
      async handle({ params: { id }, query, response }) {
        const workbook = await tasks.reserve(response, async (run) =>
          run("planWorkbook", { ...(await plannedJob(database, id)), ...query }),
        );
        sendWorkbook(response, `plan-${id.slice(0, 8)}`, workbook);
      },
    }),
    route({
      method: "get",
      path: "/v1/jobs/{id}/employees/{employeeId}",
      operationId: "explainEmployee",
      access: "planner",
      summary: "One employee's leaves, and the outcome of each request with its reason",
      answer: ANY.explanation,
      async handle({ params: { id, employeeId }, response }) {
        const explanation = await tasks.reserve(response, async (run) =>
          run("explain", { ...(await plannedJob(database, id)), employeeId }),
        );
        if (!explanation) throw new HttpError("not-found", message("service.missing.employee"), "employeeId");
        return explanation;
      },
    }),
    route({
      method: "get",
      path: "/v1/jobs/{id}/days/{date}",
      operationId: "explainDay",
      access: "planner",
      summary: "Who fills which qualification on one day of a dated plan, and who is away",
      answer: placesOnDaySchema,
      handle: ({ params: { id, date }, response }) =>
        tasks.reserve(response, async (run) => run("explainDay", { ...(await plannedJob(database, id)), date })),
    }),
  ];
}
