import * as z from "zod";
import { idSchema, wholeNumber } from "../../common/fields.ts";
import { schemaError } from "../../common/input-error.ts";
import { datedRequestOutcomeSchema } from "../../dated/documents/plan.ts";
import { datedEmployeeSchema, datedRequestSchema } from "../../dated/documents/problem.ts";
import { datedReasonSchema, dateSpanSchema } from "../../dated/documents/reason.ts";
import { DATED_LIMITS } from "../../dated/limits.ts";
import { bookingSchema } from "./bookings.ts";
import { staffLanguageSchema } from "./year.ts";

/** One mailbox, with nothing that a mail header would read as a second one. */
const ADDRESS = /^[^\s@<>()[\]\\,;:"\p{C}]{1,64}@[\p{L}\p{N}]([\p{L}\p{N}.-]{0,120}[\p{L}\p{N}])?$/u;

export const addressSchema = z
  .string()
  .trim()
  .refine((text) => ADDRESS.test(text), schemaError("staff.refused.address"));

const factsSchema = datedEmployeeSchema.omit({ requests: true, fixedLeaves: true, previousLeaves: true });

const { id: _id, seniority, qualifications, groups, ...optionalFacts } = factsSchema.shape;
type Clearable = { [Key in keyof typeof optionalFacts]: z.ZodNullable<(typeof optionalFacts)[Key]> };
const clearable = Object.fromEntries(Object.entries(optionalFacts).map(([key, field]) => [key, field.nullable()]));

/** Null clears a field. Wishes and leave have routes of their own. */
export const employeePatchSchema = z
  .strictObject({
    ...(clearable as Clearable),
    seniority: seniority.unwrap(),
    qualifications: qualifications.unwrap(),
    groups: groups.unwrap(),
    email: addressSchema.nullable(),
    manages: z.array(idSchema),
    language: staffLanguageSchema.nullable(),
  })
  .partial();
export type EmployeePatch = z.infer<typeof employeePatchSchema>;

export const wishesSchema = z.strictObject({
  version: wholeNumber(0, 2 ** 31 - 1),
  requests: z.array(datedRequestSchema).max(DATED_LIMITS.requestsPerEmployee),
});
export type Wishes = z.infer<typeof wishesSchema>;

export const staffFileSchema = z.object({
  employee: factsSchema.extend({ manages: z.array(z.string()), language: z.string().nullable() }),
  /** Rises with each save of their wishes. */
  version: z.number(),
  answered: z.boolean(),
  /** `outcome`, `leave` and `reason` appear once the year is published. */
  requests: z.array(
    z.object({
      ...datedRequestSchema.shape,
      ...datedRequestOutcomeSchema.pick({ outcome: true, leave: true, reason: true }).partial().shape,
    }),
  ),
  /** An index into `requests`. */
  firstWish: z.number().nullable(),
  leaves: z.array(dateSpanSchema.extend({ id: z.string(), days: z.number() })),
  /** Rises whenever their leave changes. */
  leaveVersion: z.number(),
  acknowledged: z.boolean(),
  balance: z.object({ entitlement: z.number(), carried: z.number(), booked: z.number(), left: z.number() }),
  /** Why the published plan gave them less than their entitlement. */
  shortfall: datedReasonSchema.optional(),
  nextCredit: z.number().optional(),
  bookings: z.array(bookingSchema),
});
export type StaffFile = z.infer<typeof staffFileSchema>;

export const staffItemSchema = z.object({
  employeeId: z.string(),
  name: z.string().nullable(),
  email: z.string().nullable(),
  groups: z.array(z.string()),
  manages: z.array(z.string()),
  answered: z.boolean(),
  acknowledged: z.boolean(),
  requests: z.array(dateSpanSchema),
  leaves: z.array(dateSpanSchema),
  absences: z.array(dateSpanSchema),
});
export type StaffItem = z.infer<typeof staffItemSchema>;

export const roomDaySchema = z.object({
  date: z.iso.date(),
  /** Whether they are due at work, whether it would count as leave, and whether they may take none. */
  working: z.boolean(),
  charged: z.boolean(),
  closed: z.boolean(),
  /** How many more could be away in the tightest of their quotas; null if nothing limits it. */
  room: z.number().nullable(),
  /** Colleagues' first wishes in that quota. */
  firstWishes: z.number(),
  /** `contested`: in some quota, colleagues' first wishes alone would use all the room. `busy`: half of it. */
  crowding: z.enum(["free", "busy", "contested", "full"]),
});
export type RoomDay = z.infer<typeof roomDaySchema>;

/** `key` names them in a swap, and is not their id. Leave and absence look alike in `away`. */
export const colleagueSchema = z.object({ key: z.uuid(), name: z.string().nullable(), away: z.array(dateSpanSchema) });
export type Colleague = z.infer<typeof colleagueSchema>;

export const slipSchema = z.object({
  employeeId: z.string(),
  name: z.string().nullable(),
  groups: z.array(z.string()),
  language: z.string(),
  url: z.string(),
});
export type Slip = z.infer<typeof slipSchema>;

/** A row of a list of addresses and managers, and where it stands in its file. */
export interface Contact extends Pick<EmployeePatch, "email" | "manages" | "language"> {
  employeeId: string;
  at: { sheet?: string; cell?: string };
}
