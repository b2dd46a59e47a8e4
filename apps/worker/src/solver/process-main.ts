import { readEnvironment, serveParent } from "@leaveplan/runtime";
import { Solver } from "@leaveplan/solver";
import type { Outcome } from "@leaveplan/store";
import { workerEnvironmentSchema } from "../configuration.ts";
import type { SolveNote, SolveRequest } from "./protocol.ts";
import { solveJob } from "./solve-job.ts";

serveParent<SolveRequest, Outcome, SolveNote>(() => {
  const { LEAVEPLAN_THREADS } = readEnvironment(workerEnvironmentSchema.pick({ LEAVEPLAN_THREADS: true }));
  const solver = new Solver({ threads: LEAVEPLAN_THREADS });
  return (request, context) => solveJob(solver, request, context);
});
