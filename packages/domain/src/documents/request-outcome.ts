import { z } from "zod";
import { monthSchema } from "./fields.ts";

/** `message` is in English; the other fields let a page say the same in its own language. */
export const reasonSchema = z.object({
  code: z.enum([
    // Could not be granted in any plan:
    "beforeFirstLeave",
    "aboveLimits",
    "blockedMonth",
    "frozenMonth",
    // Could not be added to this plan:
    "ruleClash",
    "noCapacity",
  ]),
  message: z.string(),
  /** The rule that granting would break, under its name in the rule check. */
  rule: z.string().optional(),
  /** The limit that `rule` sets, in hours, leaves or months. */
  limit: z.number().optional(),
  month: monthSchema.optional(),
  qualification: z.string().optional(),
  /** For `noCapacity`, the spare hours that are lacking. */
  hours: z.number().optional(),
});
export type Reason = z.infer<typeof reasonSchema>;

export const requestOutcomeSchema = z.object({
  employee: z.string(),
  month: monthSchema,
  outcome: z.enum(["granted", "matched", "declined"]),
  reason: reasonSchema.optional(),
});
export type RequestOutcome = z.infer<typeof requestOutcomeSchema>;
