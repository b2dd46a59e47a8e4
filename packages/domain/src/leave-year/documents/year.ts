import { languagesWith } from "@leaveplan/messages";
import * as z from "zod";
import { idSchema, textSchema, wholeNumber } from "../../common/fields.ts";
import { schemaError } from "../../common/input-error.ts";
import { dateSchema, spanSchema } from "../../dated/documents/fields.ts";
import { datedViolationSchema, dateSpanSchema } from "../../dated/documents/reason.ts";
import { isTimeZone } from "../today.ts";

export const staffLanguageSchema = z.enum(languagesWith("staff"));

const settings = {
  name: textSchema,
  /** The last day for wishes, in the year's time zone. */
  closesOn: dateSchema.nullable(),
  timeZone: textSchema.refine(isTimeZone, schemaError("years.fault.timeZone")),
  approval: z.enum(["manager", "automatic"]),
  showTeam: z.boolean(),
  /** For the mails and slips of those who have chosen none. */
  language: staffLanguageSchema,
  /** Whether whoever has or gets an address is sent an invitation. */
  invite: z.boolean(),
};

export const yearSettingsSchema = z.strictObject(settings).partial();
export type YearSettings = z.infer<typeof yearSettingsSchema>;

export const openYearSchema = yearSettingsSchema.extend({ datasetId: z.string() });

export const nextYearSchema = yearSettingsSchema.extend({
  datasetId: z.string().optional(),
  /** The most unused days that anyone carries over. */
  carryOver: wholeNumber(0, 366).default(0),
});

export const leaveYearSchema = z.object({
  id: z.uuid(),
  ...settings,
  name: z.string().nullable(),
  state: z.enum(["collecting", "planning", "published"]),
  period: dateSpanSchema,
  today: z.iso.date(),
  /** False once it is closed, or `closesOn` has passed. */
  takesWishes: z.boolean(),
  publishedAt: z.string().nullable(),
  /** Staff see it once the year is published: whoever knew their lot beforehand could wish by it. */
  draw: z.string().optional(),
  /** For planners: the dataset that is its latest snapshot, and how far it has come. */
  snapshotId: z.uuid().nullish(),
  progress: z
    .object({
      staff: z.number(),
      answered: z.number(),
      acknowledged: z.number(),
      withAddress: z.number(),
      holidays: z.number(),
      /** Whether the year is still as it was when that snapshot was taken. */
      isSnapshotCurrent: z.boolean(),
      publishedJobId: z.uuid().nullable(),
      nextYearId: z.uuid().nullable(),
    })
    .optional(),
});
export type LeaveYear = z.infer<typeof leaveYearSchema>;

/** The ids of those whose address is malformed or is also a colleague's. Nothing is sent to it. */
const unusableAddresses = z.array(z.string());

export const openedYearSchema = leaveYearSchema.extend({ unusableAddresses });
export type OpenedYear = z.infer<typeof openedYearSchema>;

export const staffUpdateSchema = z.object({
  joined: z.array(z.string()),
  changed: z.array(z.object({ employeeId: z.string(), fields: z.array(z.string()) })),
  missing: z.array(z.string()),
  /** Which of the calendar, peaks, sickness, rules, qualifications and groups changed. */
  workplace: z.array(z.string()),
  /** The dataset has other rules than those published, which stay. */
  rulesKept: z.boolean(),
  unusableAddresses,
});
export type StaffUpdate = z.infer<typeof staffUpdateSchema>;

/** A leave is released if its owner is listed, or it touches any of the dates. */
export const releaseSchema = z.strictObject({
  employees: z.array(idSchema).default([]),
  dates: z.array(spanSchema).max(100).default([]),
});
export type Release = z.infer<typeof releaseSchema>;

export const conflictSchema = datedViolationSchema.extend({
  /** Those whose leave is part of it. */
  employees: z.array(z.string()),
});
export type Conflict = z.infer<typeof conflictSchema>;

/** A run of days with more first wishes than room, and its figures on the worst of them. */
export const crowdSchema = dateSpanSchema.extend({
  kind: z.enum(["group", "qualification"]),
  id: z.string(),
  room: z.number(),
  firstWishes: z.number(),
});
export type Crowd = z.infer<typeof crowdSchema>;

export const logEntrySchema = z.object({
  at: z.string(),
  action: z.string(),
  /** `system` is the waiting list. A person who has been erased has only their role. */
  by: z.object({
    role: z.enum(["planner", "manager", "employee", "system"]),
    name: z.string().nullable(),
    employeeId: z.string().nullable(),
  }),
  employeeId: z.string().nullable(),
  detail: z.record(z.string(), z.unknown()),
});
export type LogEntry = z.infer<typeof logEntrySchema>;

export const outboxStateSchema = z.object({
  /** Whether a mail server has been set. */
  mail: z.boolean(),
  sent: z.number(),
  waiting: z.number(),
  failing: z.number(),
  /** The latest few. One that is not `givenUp` is tried again. */
  failures: z.array(
    z.object({
      channel: z.string(),
      type: z.string(),
      employeeId: z.string().nullable(),
      error: z.string(),
      attempts: z.number(),
      givenUp: z.boolean(),
    }),
  ),
});
export type OutboxState = z.infer<typeof outboxStateSchema>;

export const erasureSchema = z.object({
  deletedSnapshots: z.array(z.uuid()),
  /** Datasets that hold an employee of that id. They are the planner's to delete. */
  otherDatasets: z.array(z.object({ id: z.uuid(), name: z.string().nullable() })),
});
export type Erasure = z.infer<typeof erasureSchema>;
