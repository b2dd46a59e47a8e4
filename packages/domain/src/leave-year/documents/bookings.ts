import { message } from "@leaveplan/messages";
import * as z from "zod";
import { textSchema } from "../../common/fields.ts";
import { customIssue } from "../../common/input-error.ts";
import { endsAfterStart, spanFields } from "../../dated/documents/fields.ts";
import { datedReasonSchema, dateSpanSchema } from "../../dated/documents/reason.ts";

export const checkRequestSchema = z
  .strictObject({ ...spanFields, replaces: textSchema.optional() })
  .check(endsAfterStart);

export const bookingRequestSchema = z
  .strictObject({ ...spanFields, replaces: textSchema, wait: z.boolean() })
  .partial()
  .check(endsAfterStart)
  .superRefine(({ start, end, replaces }, context) => {
    const isWhole = start === undefined && end === undefined ? replaces !== undefined : start && end;
    if (!isWhole) context.addIssue(customIssue(message("staff.refused.needsDates"), [start ? "end" : "start"]));
  });
export type BookingRequest = z.infer<typeof bookingRequestSchema>;

/** The employee would take these dates, and the colleague those of the leave that it `replaces`. */
export const swapRequestSchema = z
  .strictObject({ ...spanFields, replaces: textSchema, colleague: z.uuid() })
  .check(endsAfterStart);
export type SwapRequest = z.infer<typeof swapRequestSchema>;

export const decisionSchema = z
  .strictObject({ force: z.boolean().optional(), note: textSchema.optional() })
  .superRefine(({ force, note }, context) => {
    if (force && !note?.trim()) context.addIssue(customIssue(message("staff.refused.needsNote"), ["note"]));
  });
export type Decision = z.infer<typeof decisionSchema>;

export const verdictSchema = z.object({
  fits: z.boolean(),
  days: z.number(),
  reason: datedReasonSchema.optional(),
  /** With it booked: their days left, and the least room for others on its days, which is null if nothing limits it. */
  daysLeft: z.number(),
  roomLeft: z.number().nullable(),
});
export type Verdict = z.infer<typeof verdictSchema>;

export const checkSchema = verdictSchema.extend({ alternatives: z.array(dateSpanSchema) });
export type Check = z.infer<typeof checkSchema>;

export const bookingStatusSchema = z.enum(["pending", "waiting", "approved", "declined", "withdrawn"]);
export type BookingStatus = z.infer<typeof bookingStatusSchema>;

export const bookingSchema = z.object({
  id: z.uuid(),
  employeeId: z.string(),
  status: bookingStatusSchema,
  /** Null if it cancels. */
  start: z.iso.date().nullable(),
  end: z.iso.date().nullable(),
  /** The id of the leave that it moves or cancels, and that leave's dates. */
  replaces: z.string().nullable(),
  replacedDates: dateSpanSchema.nullable(),
  note: z.string().nullable(),
  forced: z.boolean(),
  /** Declined by nobody: its dates passed, or the leave that it replaces changed. */
  lapsed: z.boolean(),
  /** `awaits` says who has yet to accept. `with` is a name, and is given only under `showTeam`. */
  swap: z.object({ with: z.string().nullable(), awaits: z.enum(["employee", "colleague"]).nullable() }).nullable(),
  createdAt: z.string(),
});
export type Booking = z.infer<typeof bookingSchema>;

/** As a manager sees it. An open one has the verdict that an approval would get now. */
export const teamBookingSchema = bookingSchema.extend({
  name: z.string().nullable(),
  verdict: verdictSchema.optional(),
});
export type TeamBooking = z.infer<typeof teamBookingSchema>;
