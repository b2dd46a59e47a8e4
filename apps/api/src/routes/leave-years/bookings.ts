import {
  type Access,
  type Booking,
  bookingRequestSchema,
  bookingSchema,
  bookingStatusSchema,
  checkRequestSchema,
  checkSchema,
  type Decision,
  decisionSchema,
  scopeOf,
  swapRequestSchema,
  teamBookingSchema,
} from "@leaveplan/domain/leave-year";
import { message } from "@leaveplan/messages";
import * as store from "@leaveplan/store";
import * as z from "zod";
import type { ApiContext } from "../../context.ts";
import { pageQuerySchema, pageSchema } from "../../http/paging.ts";
import { HttpError } from "../../http/problems.ts";
import { route, type Route } from "../../http/route.ts";
import { changing, EMPLOYEE, YEAR } from "./paths.ts";

type Decide = (desk: store.Desk, bookingId: string, decision: Decision) => Promise<Booking>;

const DECISIONS: [verb: string, access: Access, decide: Decide, summary: string][] = [
  [
    "approve",
    "decider",
    store.approveBooking,
    "Approve a booking if it still fits. A planner may force it, with a note",
  ],
  ["decline", "decider", store.declineBooking, "Decline a booking"],
  ["withdraw", "own", store.withdrawBooking, "Withdraw a booking, or turn down a swap"],
  ["accept", "self", store.acceptSwap, "Accept a colleague's offer to swap"],
];

export function bookingRoutes({ database }: ApiContext): Route[] {
  return [
    route({
      method: "post",
      path: `${EMPLOYEE}/check`,
      operationId: "checkBooking",
      access: "own",
      summary: "Whether these dates fit, and the nearest of that size that do",
      body: checkRequestSchema,
      answer: checkSchema,
      handle: ({ params, body, actor }) => store.checkBooking(database, actor, params.id, params.employeeId, body),
    }),
    route({
      method: "post",
      path: `${EMPLOYEE}/bookings`,
      operationId: "createBooking",
      access: "own",
      summary: "Ask to add, move or cancel a leave",
      body: bookingRequestSchema,
      status: 201,
      answer: bookingSchema,
      handle: changing(database, (desk, { params, body }) => store.requestBooking(desk, params.employeeId, body)),
    }),
    route({
      method: "post",
      path: `${EMPLOYEE}/swaps`,
      operationId: "offerSwap",
      access: "self",
      summary: "Offer a colleague one's own leave for theirs",
      body: swapRequestSchema,
      status: 201,
      answer: bookingSchema,
      handle: changing(database, (desk, { params, body }) => store.offerSwap(desk, params.employeeId, body)),
    }),
    route({
      method: "get",
      path: `${YEAR}/bookings`,
      operationId: "listBookings",
      access: "managers",
      summary: "Bookings, newest first, with what an approval would leave",
      query: pageQuerySchema.extend({ status: z.enum([...bookingStatusSchema.options, "open"]).optional() }),
      answer: pageSchema(teamBookingSchema),
      handle: ({ params: { id }, query, caller }) => store.listBookings(database, id, scopeOf(caller, id), query),
    }),
    ...DECISIONS.map(([verb, access, decide, summary]) =>
      route({
        method: "post",
        path: `${YEAR}/bookings/{bookingId}/${verb}`,
        operationId: `${verb}Booking`,
        access,
        summary,
        body: decisionSchema,
        bodyIsOptional: true,
        answer: bookingSchema,
        handle: changing(database, (desk, { params, body, caller }) => {
          if (body.force && !caller.planner)
            throw new HttpError("not-allowed", message("staff.refused.notAllowed"), "force");
          return decide(desk, params.bookingId, body);
        }),
      }),
    ),
  ];
}
