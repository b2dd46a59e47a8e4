import { DEFAULT_SETTINGS } from "@leaveplan/domain";
import type { JobInput, Outcome } from "@leaveplan/store";
import type { WorkerContext } from "../context.ts";
import type { SolverProcess } from "../solver/protocol.ts";
import type { Heartbeat } from "./heartbeat.ts";

const HAND_BACK_MS = 2_000;
/** A retry has to prove its bound again, however little of the limit was left. */
const LEAST_RETRY_SECONDS = 60;
const OVERRUN_SECONDS = 60;

/** The part of the time limit that went into the checkpoint that this attempt starts from. */
export function secondsAlreadySpent(timeLimitSeconds: number, checkpoint: { secondsSpent: number } | null): number {
  return Math.max(0, Math.min(checkpoint?.secondsSpent ?? 0, timeLimitSeconds - LEAST_RETRY_SECONDS));
}

/**
 * Runs the solver to its end. It is asked for its best plan on a cancel or a shutdown, and killed if it does not give
 * one in time, if it runs far past its limit, or if the job has gone to another worker.
 */
export async function superviseSolver(
  { environment, stopping, log }: WorkerContext,
  solver: SolverProcess,
  heartbeat: Heartbeat,
  input: JobInput,
): Promise<Outcome> {
  const limit = input.settings.timeLimitSeconds ?? DEFAULT_SETTINGS.timeLimitSeconds;
  const spent = secondsAlreadySpent(limit, input.checkpoint);
  const timers: NodeJS.Timeout[] = [];
  const ended = new AbortController();

  function killAfter(milliseconds: number): void {
    timers.push(setTimeout(() => solver.kill(), milliseconds));
  }

  function windDownOn(signal: AbortSignal, patienceMs: number): void {
    const windDown = (): void => {
      solver.interrupt();
      killAfter(patienceMs);
    };
    if (signal.aborted) windDown();
    else signal.addEventListener("abort", windDown, { signal: ended.signal });
  }

  const checkpointSeconds = environment.LEAVEPLAN_CHECKPOINT_SECONDS;
  const request = { ...input, startedAt: Date.now() - spent * 1000, checkpointSeconds };
  const reply = solver.run(request, (note) => heartbeat.record(note));
  const start = input.checkpoint ? "checkpoint" : input.previousPoint ? "previousPoint" : undefined;
  log.info({ solverPid: solver.pid, start: start ?? (input.source.basedOnLeaves ? "basedOn" : "cold") }, "job started");

  windDownOn(heartbeat.cancelled, environment.LEAVEPLAN_CANCEL_SECONDS * 1000);
  windDownOn(stopping, HAND_BACK_MS);
  windDownOn(heartbeat.lost, 0);
  killAfter((limit - spent + OVERRUN_SECONDS) * 1000);
  try {
    return await reply;
  } finally {
    ended.abort();
    timers.forEach(clearTimeout);
  }
}
