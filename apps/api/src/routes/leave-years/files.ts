import { EXPORT_EXTENSIONS } from "@leaveplan/formats";
import { type Language, message } from "@leaveplan/messages";
import { publicUrlOf } from "@leaveplan/runtime";
import * as store from "@leaveplan/store";
import * as z from "zod";
import type { ApiContext } from "../../context.ts";
import { ANY } from "../../documents.ts";
import { sendPacked } from "../../http/downloads.ts";
import { HttpError } from "../../http/problems.ts";
import { route, type Route } from "../../http/route.ts";
import { exportRoster } from "../../tasks/leave-year-tasks.ts";
import { exportQuery, EXPORTS, sendExport } from "../exports.ts";
import { changing, EMPLOYEE, YEAR } from "./paths.ts";

export function yearFileRoutes({ environment, database, tasks }: ApiContext): Route[] {
  return [
    route({
      method: "get",
      path: `${YEAR}/problem`,
      operationId: "getYearProblem",
      access: "planner",
      summary: "Today's dated problem, with all booked leave as fixed leaves",
      answer: ANY.problem,
      async handle({ params, response }) {
        const problem = await tasks.reserve(response, async (run) =>
          run("yearProblem", { roster: await store.readRoster(database, params.id) }),
        );
        await sendPacked(response, problem);
      },
    }),
    ...EXPORTS.map(([format, name, type, operationId, summary]) =>
      route({
        method: "get",
        path: `${YEAR}/${name}.${EXPORT_EXTENSIONS[format]}`,
        operationId: `${operationId}OfYear`,
        access: "planner",
        summary: summary.replace("A dated plan", "The booked leave"),
        query: exportQuery,
        answer: type,
        async handle({ params: { id }, query: options, response }) {
          const file = await tasks.reserve(response, async (run) =>
            run("exportYear", { roster: await store.readRoster(database, id), format, options }),
          );
          sendExport(response, `${name}-${id.slice(0, 8)}`, format, options.employee, file);
        },
      }),
    ),
    route({
      method: "post",
      path: `${EMPLOYEE}/feed`,
      operationId: "createFeed",
      access: "self",
      summary: "The address of a calendar that follows their leave. It ends their earlier one",
      status: 201,
      answer: z.object({ url: z.string() }),
      handle: changing(database, async (desk, { params }) => ({
        url: `${publicUrlOf(environment)}/v1/feeds/${await store.makeFeed(desk, params.employeeId)}/leave.ics`,
      })),
    }),
    route({
      method: "get",
      path: "/v1/feeds/{secret}/leave.ics",
      operationId: "getFeed",
      access: "anyone",
      summary: "One person's booked leave, for whoever has its address",
      answer: "text/calendar",
      async handle({ params, response }) {
        const feed = await store.findFeed(database, params.secret);
        if (!feed) throw new HttpError("not-found", message("staff.refused.link"));
        const excerpt = await store.readExcerpt(database, feed.yearId, [feed.employeeId]);
        const [{ language, leaveChangedAt }] = excerpt.seats;
        const options = {
          employee: feed.employeeId,
          language: (language ?? undefined) as Language,
          revised: new Date(leaveChangedAt),
        };
        response.type("text/calendar").send(await exportRoster(excerpt, "ics", options));
      },
    }),
  ];
}
