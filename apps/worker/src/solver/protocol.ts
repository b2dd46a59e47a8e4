import type { Progress } from "@leaveplan/domain";
import type { Subprocess } from "@leaveplan/runtime";
import type { JobInput, Outcome, StoredPlan } from "@leaveplan/store";

export interface SolveRequest extends JobInput {
  /** When the time limit began to count, as `Date.now()`. */
  startedAt: number;
  checkpointSeconds: number;
}

export type SolveNote = { progress: Progress } | { checkpoint: StoredPlan };

export type SolverProcess = Subprocess<SolveRequest, Outcome, SolveNote>;
