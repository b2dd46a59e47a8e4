import { type Group, kindOfMember } from "../groups/group.ts";
import { ALL_MONTHS, countMonths, hoursIn, MONTH_INDEXES } from "../groups/months.ts";
import type { Year } from "../groups/year.ts";
import { type CapacityRow, type CapacityRows, hoursLost } from "./capacity-rows.ts";
import { type Candidate, judge } from "./candidate.ts";
import { Master, type MasterSolution } from "./master.ts";
import type { Objective } from "./objective.ts";
import { Subproblem } from "./subproblem.ts";

const MOST_NEW_CUTS_A_POOL = 4;

/** The LP that assigns work, by pool, around fixed years. */
export function pooledWork(rows: CapacityRows, objective: Objective, years: readonly Year[]): MasterSolution {
  return Master.with(Subproblem.around(rows, objective, years, []), [], (master) => master.solve());
}

function brokenRows(group: Group, pool: number, years: readonly Year[], work: readonly number[]): CapacityRow[] {
  const members = group.pools[pool].kinds.flatMap((kind) => group.membersOfKind[kind]);
  const broken: { months: number; excess: number }[] = [];
  for (let months = 1; months < ALL_MONTHS; months++) {
    const count = countMonths(months);
    // Over so few months the annual limit cannot bind, and the monthly rows are exact.
    if (count <= group.rules.annualWorkMonths) continue;
    let excess = hoursIn(months, work);
    for (const member of members) {
      const kind = kindOfMember(group, member);
      excess -= count * kind.monthlyHours - hoursLost(kind, years[member], months);
    }
    if (excess > 1e-4) broken.push({ months, excess });
  }
  broken.sort((one, other) => other.excess - one.excess);
  return broken.slice(0, MOST_NEW_CUTS_A_POOL).map(({ months }) => ({ pool, months }));
}

/** Scores the years exactly. Where the pools promised more work than their members can do, also finds rows that say so. */
export function judgeAndCut(
  rows: CapacityRows,
  objective: Objective,
  years: readonly Year[],
): { best: Candidate; cuts: CapacityRow[] } {
  const { group } = rows;
  const best = judge(group, years);
  if (best.belowFloor === 0 && best.score === best.gain) return { best, cuts: [] };
  const pooled = pooledWork(rows, objective, years);
  const isExact =
    best.belowFloor < pooled.belowFloor + 0.5 && (best.belowFloor > 0 || best.score > pooled.value - 1e-3);
  if (isExact) return { best, cuts: [] };
  const workOf = (pool: number): number[] => MONTH_INDEXES.map((month) => pooled.workOf(pool, month));
  return { best, cuts: group.pools.flatMap((_, pool) => brokenRows(group, pool, years, workOf(pool))) };
}
