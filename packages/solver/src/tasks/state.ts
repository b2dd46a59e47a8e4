import type { CapacityPrice, Finding } from "@leaveplan/domain";
import type { Candidate } from "../decomposed/candidate.ts";
import type { CapacityRow } from "../decomposed/capacity-rows.ts";
import type { SavedColumns } from "../decomposed/saved-columns.ts";
import type { PackedYears } from "../groups/year.ts";

/** Where a group's LP stood, so that it can be taken up again. */
export interface Relaxation {
  /** By capacity row. Cuts made since have none. */
  prices: Float64Array;
  columns: SavedColumns;
  /** Members whom the LP gave a mix of years. */
  marginal: number[];
  capacityPrices: CapacityPrice[];
}

/** The proof that a group has no plan. */
export interface Impasse {
  findings: Finding[];
  /** The lowest of the searched values of c for which the same proof holds. */
  holdsDownTo: number;
}

/** What is known of a group at one value of c. */
export interface GroupState {
  bound: number;
  cuts: CapacityRow[];
  best?: Candidate;
  relaxation?: Relaxation;
  impasse?: Impasse;
  /** An earlier plan's years, not yet checked. */
  start?: PackedYears;
}

/** What a task has found out. Its `cuts` are new ones. */
export type Report = Partial<Omit<GroupState, "start">> & { ranOutOfTime?: boolean };

/** What a task runs with, besides its own parameters. */
export interface TaskContext {
  state: GroupState;
  seed: number;
  targetGap: number;
  deadline: number;
  /** Throws once the deadline has passed. */
  checkTime: () => void;
  /** Passes on a finding before the task ends, in case it never does. */
  report: (report: Report) => void;
}

/** A group within this of its bound is finished, whatever the target. */
export const CLOSED_GAP = 2e-3;

/** The gap at which a group needs no more work. It is well under its share, which leaves room for harder groups. */
export function toleranceFor(gain: number, targetGap: number): number {
  return Math.max(CLOSED_GAP, (gain * targetGap) / 10);
}

export function pricesFor(rowCount: number, relaxation: Relaxation | undefined): Float64Array {
  const prices = new Float64Array(rowCount);
  if (relaxation && relaxation.prices.length <= rowCount) prices.set(relaxation.prices);
  return prices;
}
