import { dateSchema } from "@leaveplan/domain/dated";
import {
  leaveYearSchema,
  nextYearSchema,
  openedYearSchema,
  type Release,
  releaseSchema,
  todayIn,
} from "@leaveplan/domain/leave-year";
import { message } from "@leaveplan/messages";
import * as store from "@leaveplan/store";
import type { Response } from "express";
import * as z from "zod";
import type { ApiContext } from "../../context.ts";
import { HttpError } from "../../http/problems.ts";
import { route, type Route } from "../../http/route.ts";
import { plannedJob } from "../plans.ts";
import { changing, YEAR } from "./paths.ts";

const snapshotSchema = z.object({ datasetId: z.uuid() });

export function stateRoutes({ database, tasks }: ApiContext): Route[] {
  async function datasetOf(desk: store.Desk, release: Release, response: Response): Promise<store.NewDataset> {
    const today = desk.year.state === "published" ? todayIn(desk.year.timeZone) : undefined;
    return tasks.run(response, "snapshot", { roster: await store.readRosterAt(desk), release, today });
  }

  return [
    route({
      method: "post",
      path: `${YEAR}/close`,
      operationId: "closeLeaveYear",
      access: "planner",
      summary: "End collecting, and make a dataset of everyone with their wishes",
      answer: snapshotSchema,
      handle: changing(database, async (desk, { response }) => ({
        datasetId: await store.closeYear(desk, () => datasetOf(desk, { employees: [], dates: [] }, response)),
      })),
    }),
    route({
      method: "post",
      path: `${YEAR}/reopen`,
      operationId: "reopenLeaveYear",
      access: "planner",
      summary: "Take wishes again",
      body: z.strictObject({ closesOn: dateSchema.nullish() }),
      bodyIsOptional: true,
      answer: leaveYearSchema,
      handle: changing(database, async (desk, { body }) => {
        await store.reopenYear(desk, body.closesOn);
        return store.getLeaveYear(desk.transaction, desk.year.id, true);
      }),
    }),
    route({
      method: "post",
      path: `${YEAR}/snapshot`,
      operationId: "takeSnapshot",
      access: "planner",
      summary: "A dataset for a re-plan, with booked leave fixed but for what the body releases",
      body: releaseSchema,
      bodyIsOptional: true,
      status: 201,
      answer: snapshotSchema,
      handle: changing(database, async (desk, { body, response }) => ({
        datasetId: await store.takeSnapshot(desk, await datasetOf(desk, body, response)),
      })),
    }),
    route({
      method: "post",
      path: `${YEAR}/publish`,
      operationId: "publishLeaveYear",
      access: "planner",
      summary: "Make a plan of the latest snapshot the year's leave, and tell those whose leave is new",
      body: z.strictObject({ jobId: z.string() }),
      answer: leaveYearSchema.extend({ told: z.number() }),
      handle: changing(database, async (desk, { body, response }) => {
        const job = await store.getJob(database, body.jobId);
        const told = await store.publishYear(desk, job, async () => {
          const planned = await plannedJob(database, job.id);
          const published = await tasks.run(response, "publish", {
            ...planned,
            roster: await store.readRosterAt(desk),
          });
          if (!published) throw new HttpError("conflict", message("years.fault.whatIf"), "jobId");
          return published;
        });
        return { ...(await store.getLeaveYear(desk.transaction, desk.year.id, true)), told };
      }),
    }),
    route({
      method: "post",
      path: `${YEAR}/next`,
      operationId: "openNextLeaveYear",
      access: "planner",
      summary: "Open the following year, with the same people and links, their credit and their carried days",
      body: nextYearSchema,
      bodyIsOptional: true,
      status: 201,
      answer: openedYearSchema,
      handle: changing(database, async (desk, { body: { datasetId, carryOver, ...settings }, response }) => {
        const dataset =
          datasetId === undefined ? undefined : await store.getDatasetProblem(database, datasetId, "datasetId");
        await store.requireNoNextYear(desk);
        const { roster, unusableAddresses } = await tasks.run(response, "openNextYear", {
          roster: await store.readRosterAt(desk),
          dataset,
          carryOver,
        });
        const id = await store.openNextYear(desk, settings, roster);
        return { ...(await store.getLeaveYear(desk.transaction, id, true)), unusableAddresses };
      }),
    }),
  ];
}
