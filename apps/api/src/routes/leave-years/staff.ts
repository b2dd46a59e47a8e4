import { idSchema, textSchema } from "@leaveplan/domain";
import { scopeOf, slipSchema, staffItemSchema, staffUpdateSchema } from "@leaveplan/domain/leave-year";
import { publicUrlOf, staffPageUrl } from "@leaveplan/runtime";
import * as store from "@leaveplan/store";
import * as z from "zod";
import type { ApiContext } from "../../context.ts";
import { pageQuerySchema, pageSchema } from "../../http/paging.ts";
import { route, type Route } from "../../http/route.ts";
import { withUploadedFile } from "../../http/uploads.ts";
import { changing, YEAR } from "./paths.ts";

export function staffRoutes({ environment, database, tasks }: ApiContext): Route[] {
  return [
    route({
      method: "get",
      path: `${YEAR}/staff`,
      operationId: "listStaff",
      access: "managers",
      summary: "The staff, or a manager's part of it, with who has answered and acknowledged",
      query: pageQuerySchema.extend({
        search: textSchema.optional(),
        group: idSchema.optional(),
        only: z.enum(["unanswered", "unacknowledged", "withoutAddress"]).optional(),
      }),
      answer: pageSchema(staffItemSchema),
      handle: ({ params: { id }, query, caller }) => store.listStaff(database, id, scopeOf(caller, id), query),
    }),
    route({
      method: "put",
      path: `${YEAR}/staff`,
      operationId: "updateStaff",
      access: "planner",
      summary: "Bring in joiners and changed facts from a dataset. Wishes and leave stay",
      body: z.strictObject({ datasetId: z.string(), dryRun: z.boolean().optional() }),
      answer: staffUpdateSchema,
      handle: changing(database, async (desk, { body, response }) => {
        const { roster, update } = await tasks.run(response, "updateStaff", {
          dataset: await store.getDatasetProblem(database, body.datasetId, "datasetId"),
          roster: await store.readRosterAt(desk),
          isPublished: desk.year.state === "published",
        });
        const { joined, changed, workplace } = update;
        const changesFacts =
          joined.length + workplace.length > 0 || changed.some(({ fields }) => fields.join() !== "email");
        if (!body.dryRun)
          await store.updateStaff(desk, roster, changesFacts, { joined: joined.length, changed: changed.length });
        return update;
      }),
    }),
    route({
      method: "post",
      path: `${YEAR}/contacts`,
      operationId: "addContacts",
      access: "planner",
      summary: "Set addresses, managers and languages from a CSV file: all its rows, or none",
      body: "file",
      answer: z.object({ count: z.number() }),
      handle: (call) =>
        withUploadedFile(call.request, (path) =>
          store.atDesk(database, call.params.id, call.actor, async (desk) => {
            const { roster, count } = await tasks.run(call.response, "addContacts", {
              roster: await store.readRosterAt(desk),
              path,
            });
            await store.updateStaff(desk, roster, false, { count });
            return { count };
          }),
        ),
    }),
    route({
      method: "post",
      path: `${YEAR}/remind`,
      operationId: "remindStaff",
      access: "managers",
      summary: "Mail those who have not answered or, once it is published, not acknowledged",
      answer: z.object({ reminded: z.number(), withoutAddress: z.number() }),
      handle: changing(database, (desk, { caller }) => store.remind(desk, scopeOf(caller, desk.year.id))),
    }),
    route({
      method: "post",
      path: `${YEAR}/slips`,
      operationId: "makeSlips",
      access: "planner",
      summary: "A new personal link for each of those who have no address, or for everyone",
      body: z.strictObject({ everyone: z.boolean().default(false), groups: z.array(idSchema).optional() }),
      bodyIsOptional: true,
      status: 201,
      answer: z.object({ items: z.array(slipSchema) }),
      handle: changing(database, async (desk, { body }) => {
        const slips = await store.makeSlips(desk, body.everyone, body.groups);
        return {
          items: slips.map(({ token, ...slip }) => ({ ...slip, url: staffPageUrl(publicUrlOf(environment), token) })),
        };
      }),
    }),
  ];
}
