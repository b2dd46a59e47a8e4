import { numberVariable, serviceEnvironmentSchema, wholeNumberVariable } from "@leaveplan/runtime";
import * as z from "zod";

export const workerEnvironmentSchema = serviceEnvironmentSchema.extend({
  LEAVEPLAN_THREADS: wholeNumberVariable(0, 1_024).optional(),
  LEAVEPLAN_CHECKPOINT_SECONDS: numberVariable(0.05, 86_400).default(10),
  LEAVEPLAN_CANCEL_SECONDS: numberVariable(0.05, 3_600).default(30),
  LEAVEPLAN_SOLVER_NICENESS: wholeNumberVariable(0, 19).default(5),
  LEAVEPLAN_SOLVER_HEAP_MB: wholeNumberVariable(1, 1_000_000).optional(),
  LEAVEPLAN_SOLVER_RECYCLE_MB: wholeNumberVariable(1, 1_000_000).default(1_024),
  LEAVEPLAN_WORKER_HEALTH_PORT: wholeNumberVariable(0, 65_535).optional(),
  LEAVEPLAN_MAIL_FROM: z
    .string()
    .regex(/^[^\r\n]+@[^\r\n]+$/, "expected an address, such as Leave <leave@example.org>")
    .optional(),
  LEAVEPLAN_WEBHOOK_SECRET: z
    .string()
    .regex(/^(whsec_)?[\w+/]{32,}={0,2}$/, "expected whsec_ and at least 24 random bytes in base64")
    .optional(),
});

/** Apart from the fields, of which the solver's process picks a few. */
export const wholeWorkerEnvironmentSchema = workerEnvironmentSchema.refine(
  (environment) => !environment.LEAVEPLAN_WEBHOOK_URL || environment.LEAVEPLAN_WEBHOOK_SECRET,
  {
    path: ["LEAVEPLAN_WEBHOOK_SECRET"],
    error: "is required with LEAVEPLAN_WEBHOOK_URL",
  },
);
export type WorkerEnvironment = z.infer<typeof workerEnvironmentSchema>;
