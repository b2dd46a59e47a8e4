import {
  colleagueSchema,
  employeePatchSchema,
  type Erasure,
  erasureSchema,
  linkSchema,
  roomByDay,
  roomDaySchema,
  type StaffFile,
  staffFileSchema,
  wishesSchema,
} from "@leaveplan/domain/leave-year";
import { publicUrlOf, staffPageUrl } from "@leaveplan/runtime";
import * as store from "@leaveplan/store";
import * as z from "zod";
import type { ApiContext } from "../../context.ts";
import { route, type Route } from "../../http/route.ts";
import { changing, EMPLOYEE } from "./paths.ts";

export function employeeRoutes({ environment, database, tasks }: ApiContext): Route[] {
  const fileAt = ({ transaction, year }: store.Desk, employeeId: string): Promise<StaffFile> =>
    store.getStaffFile(transaction, year.id, employeeId);

  async function datasetsHolding(employeeId: string): Promise<Erasure["otherDatasets"]> {
    const holding = [];
    for (const named of await store.listDatasetNames(database)) {
      const dataset = await store.getDatasetProblem(database, named.id);
      if (await tasks.run(undefined, "holdsEmployee", { dataset, employeeId })) holding.push(named);
    }
    return holding;
  }

  return [
    route({
      method: "get",
      path: EMPLOYEE,
      operationId: "getEmployee",
      access: "own",
      summary: "One person's facts, wishes, leave, balance and bookings",
      answer: staffFileSchema,
      handle: ({ params }) => store.getStaffFile(database, params.id, params.employeeId),
    }),
    route({
      method: "patch",
      path: EMPLOYEE,
      operationId: "updateEmployee",
      access: "planner",
      summary: "Change their facts. No booked leave moves",
      body: employeePatchSchema,
      answer: staffFileSchema,
      handle: changing(database, async (desk, { params, body }) => {
        await store.patchEmployee(desk, params.employeeId, body);
        return fileAt(desk, params.employeeId);
      }),
    }),
    route({
      method: "delete",
      path: EMPLOYEE,
      operationId: "erasePerson",
      access: "planner",
      summary: "Erase the person from all their years, with the snapshots that hold them",
      answer: erasureSchema,
      async handle({ params: { id, employeeId }, actor }) {
        // Searched first: should that fail, nothing has been erased, and the request can be sent again.
        await store.readExcerpt(database, id, [employeeId]);
        const holding = await datasetsHolding(employeeId);
        const deletedSnapshots = await store.erasePerson(database, actor, id, employeeId);
        return { deletedSnapshots, otherDatasets: holding.filter((dataset) => !deletedSnapshots.includes(dataset.id)) };
      },
    }),
    route({
      method: "post",
      path: `${EMPLOYEE}/link`,
      operationId: "createLink",
      access: "planner",
      summary: "A new personal link. Their others go on working",
      status: 201,
      answer: linkSchema,
      handle: changing(database, async (desk, { params }) => {
        const token = await store.makeLink(desk, params.employeeId);
        return { url: staffPageUrl(publicUrlOf(environment), token), token };
      }),
    }),
    route({
      method: "delete",
      path: `${EMPLOYEE}/link`,
      operationId: "revokeLinks",
      access: "planner",
      summary: "End all their links, sessions and feeds",
      status: 204,
      handle: changing(database, (desk, { params }) => store.revokeLinks(desk, params.employeeId)),
    }),
    route({
      method: "put",
      path: `${EMPLOYEE}/wishes`,
      operationId: "saveWishes",
      access: "own",
      summary: "Replace their wishes, if `version` is still the latest",
      body: wishesSchema,
      answer: staffFileSchema,
      handle: changing(database, async (desk, { params, body }) => {
        await store.saveWishes(desk, params.employeeId, body);
        return fileAt(desk, params.employeeId);
      }),
    }),
    route({
      method: "get",
      path: `${EMPLOYEE}/room`,
      operationId: "getRoom",
      access: "own",
      summary: "By day, the room that is left for them, and the first wishes that compete for it",
      answer: z.object({ days: z.array(roomDaySchema) }),
      async handle({ params }) {
        const excerpt = await store.readExcerpt(database, params.id, [params.employeeId]);
        return { days: roomByDay(excerpt, excerpt.isPublished) };
      },
    }),
    route({
      method: "get",
      path: `${EMPLOYEE}/colleagues`,
      operationId: "listColleagues",
      access: "self",
      summary: "With `showTeam`, when those who share a group with them are away",
      answer: z.object({ items: z.array(colleagueSchema) }),
      handle: async ({ params }) => ({ items: await store.listColleagues(database, params.id, params.employeeId) }),
    }),
    route({
      method: "post",
      path: `${EMPLOYEE}/acknowledge`,
      operationId: "acknowledgeLeave",
      access: "self",
      summary: "Record that they have seen this version of their leave",
      body: z.strictObject({ leaveVersion: z.int().optional() }),
      bodyIsOptional: true,
      answer: staffFileSchema,
      handle: changing(database, async (desk, { params, body }) => {
        await store.acknowledge(desk, params.employeeId, body.leaveVersion);
        return fileAt(desk, params.employeeId);
      }),
    }),
  ];
}
