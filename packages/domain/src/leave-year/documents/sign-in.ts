import * as z from "zod";
import { idSchema } from "../../common/fields.ts";
import { addressSchema } from "./staff.ts";

/** What the page keeps while the browser is at the identity provider. */
export const signOnFlowSchema = z.strictObject({
  state: z.string().min(1),
  nonce: z.string().min(1),
  verifier: z.string().min(1),
});
export type SignOnFlow = z.infer<typeof signOnFlowSchema>;

export const linkSchema = z.object({ url: z.string(), token: z.string() });
export type Link = z.infer<typeof linkSchema>;

export const waysInSchema = z.object({ mail: z.boolean(), singleSignOn: z.boolean() });
export type WaysIn = z.infer<typeof waysInSchema>;

export const meSchema = z.object({
  planner: z.boolean(),
  /** The latest first. */
  leaveYears: z.array(z.object({ id: z.uuid(), employeeId: z.string(), manages: z.array(z.string()) })),
});
export type Me = z.infer<typeof meSchema>;

export const newPlannerSchema = z.strictObject({ name: idSchema, email: addressSchema.optional() });

export const plannerSchema = z.object({ id: z.uuid(), name: z.string(), email: z.string().nullable() });
export type Planner = z.infer<typeof plannerSchema>;
