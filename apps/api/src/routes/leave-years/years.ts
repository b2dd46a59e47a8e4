import { idSchema } from "@leaveplan/domain";
import {
  conflictSchema,
  crowdSchema,
  leaveYearSchema,
  logEntrySchema,
  openedYearSchema,
  openYearSchema,
  outboxStateSchema,
  scopeOf,
  yearSettingsSchema,
} from "@leaveplan/domain/leave-year";
import * as store from "@leaveplan/store";
import * as z from "zod";
import type { ApiContext } from "../../context.ts";
import { pageQuerySchema, pageSchema } from "../../http/paging.ts";
import { route, type Route } from "../../http/route.ts";
import { changing, YEAR } from "./paths.ts";

export function yearRoutes({ database, tasks }: ApiContext): Route[] {
  return [
    route({
      method: "post",
      path: "/v1/leave-years",
      operationId: "openLeaveYear",
      access: "planner",
      summary: "Open a leave year from a dated dataset, and invite those who have an address",
      body: openYearSchema,
      status: 201,
      answer: openedYearSchema,
      async handle({ body: { datasetId, ...settings }, actor, response }) {
        const { roster, unusableAddresses } = await tasks.reserve(response, async (run) =>
          run("openYear", { dataset: await store.getDatasetProblem(database, datasetId, "datasetId") }),
        );
        const id = await store.openLeaveYear(database, actor, settings, roster);
        response.location(`/v1/leave-years/${id}`);
        return { ...(await store.getLeaveYear(database, id, true)), unusableAddresses };
      },
    }),
    route({
      method: "get",
      path: "/v1/leave-years",
      operationId: "listLeaveYears",
      access: "planner",
      summary: "List leave years, newest first",
      query: pageQuerySchema,
      answer: pageSchema(leaveYearSchema),
      handle: ({ query }) => store.listLeaveYears(database, query),
    }),
    route({
      method: "get",
      path: YEAR,
      operationId: "getLeaveYear",
      access: "staff",
      summary: "Its state and dates",
      answer: leaveYearSchema,
      handle: ({ params, caller }) => store.getLeaveYear(database, params.id, caller.planner),
    }),
    route({
      method: "patch",
      path: YEAR,
      operationId: "updateLeaveYear",
      access: "planner",
      summary: "Change its settings",
      body: yearSettingsSchema,
      answer: leaveYearSchema,
      handle: changing(database, async (desk, { body }) => {
        await store.changeYearSettings(desk, body);
        return store.getLeaveYear(desk.transaction, desk.year.id, true);
      }),
    }),
    route({
      method: "delete",
      path: YEAR,
      operationId: "deleteLeaveYear",
      access: "planner",
      summary: "Delete it, with its snapshots and the people who are in no other year",
      status: 204,
      handle: changing(database, store.deleteLeaveYear),
    }),
    route({
      method: "get",
      path: `${YEAR}/crowding`,
      operationId: "getCrowding",
      access: "managers",
      summary: "Where first wishes most exceed the room",
      answer: z.object({ items: z.array(crowdSchema) }),
      handle: ({ params: { id }, caller, response }) =>
        tasks.reserve(response, async (run) => ({
          items: await run("crowding", { ...(await store.readHeadCounts(database, id)), scope: scopeOf(caller, id) }),
        })),
    }),
    route({
      method: "get",
      path: `${YEAR}/conflicts`,
      operationId: "getConflicts",
      access: "planner",
      summary: "Where booked leave breaks a rule, as after a new absence",
      answer: z.object({ items: z.array(conflictSchema) }),
      handle: ({ params: { id }, response }) =>
        tasks.reserve(response, async (run) => {
          const { today } = await store.getLeaveYear(database, id, false);
          return { items: await run("conflicts", { roster: await store.readRoster(database, id), today }) };
        }),
    }),
    route({
      method: "get",
      path: `${YEAR}/log`,
      operationId: "getYearLog",
      access: "planner",
      summary: "Who changed what, when and for whom, newest first",
      query: pageQuerySchema.extend({ employee: idSchema.optional() }),
      answer: pageSchema(logEntrySchema),
      handle: ({ params, query }) => store.readLog(database, params.id, query),
    }),
    route({
      method: "get",
      path: `${YEAR}/outbox`,
      operationId: "getOutbox",
      access: "planner",
      summary: "How its mails and webhooks have fared",
      answer: outboxStateSchema,
      handle: ({ params }) => store.getOutboxState(database, params.id),
    }),
  ];
}
