import { kindOfMember } from "../groups/group.ts";
import type { Year } from "../groups/year.ts";
import { type Candidate, judge } from "./candidate.ts";
import type { CapacityRows, Cells } from "./capacity-rows.ts";
import { Master, type MasterSolution } from "./master.ts";
import type { Objective } from "./objective.ts";
import { Subproblem } from "./subproblem.ts";
import { Supply } from "./supply.ts";

/** The LP that covers what it can around fixed years. */
export function pooledWork(rows: CapacityRows, objective: Objective, years: readonly Year[]): MasterSolution {
  return Master.with(Subproblem.around(rows, objective, years, []), [], (master) => master.solve());
}

/** Scores the years exactly. Where the pools promised more work than their members can do, also finds rows that say so. */
export function judgeAndCut(
  rows: CapacityRows,
  objective: Objective,
  years: readonly Year[],
): { best: Candidate; cuts: Cells[] } {
  const { group } = rows;
  const best = judge(group, years);
  if (best.belowFloor === 0 && best.score === best.gain) return { best, cuts: [] };
  const pooled = pooledWork(rows, objective, years);
  const isExact =
    best.belowFloor < pooled.belowFloor + 0.5 && (best.belowFloor > 0 || best.score > pooled.value - 1e-3);
  if (isExact) return { best, cuts: [] };
  const supply = new Supply(
    group,
    years.map((_, member) => kindOfMember(group, member).pool),
  );
  years.forEach((year, member) => supply.add(member, kindOfMember(group, member), year, 1));
  return { best, cuts: supply.route(pooled.work).broken };
}
