import type { Random } from "../../common/random.ts";
import type { Cluster } from "../clusters/cluster.ts";
import type { YearOfDays } from "../clusters/year.ts";
import type { CoverSet } from "../quotas/quotas.ts";
import type { Relaxed } from "../relaxation/bounding.ts";

/** A year for each member of a cluster, which together keep every rule. */
export interface Candidate {
  years: YearOfDays[];
  score: number;
}

/** What is known of a cluster, or what a task adds to that. */
export interface Report {
  best?: Candidate;
  bound?: number;
  /** With the sets that give its rows their numbers. */
  lp?: { relaxed: Relaxed; sets: CoverSet[] };
  /** A shard gives these in place of its LP. */
  sets?: CoverSet[];
  prices?: Map<string, Float64Array>;
  ranOutOfTime?: boolean;
}

export interface TaskContext {
  cluster: Cluster;
  known: Report;
  /** A task ends once the gap is this share of the score. */
  targetGap: number;
  random: Random;
  /** Takes what the task has found so far, in case it is cut short. */
  report: (found: Report) => void;
}

/** A gap below this is rounding error. */
export function closedGap(score: number): number {
  return 1e-4 + 1e-7 * Math.abs(score);
}

export function allowedGap(score: number, targetGap: number): number {
  return Math.max(closedGap(score), targetGap * score);
}

export function betterOf(known: Candidate | undefined, found: Candidate | undefined): Candidate | undefined {
  return found && (!known || found.score > known.score + 1e-9) ? found : known;
}
