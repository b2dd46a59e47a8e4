import { sumOf } from "@leaveplan/domain/common";
import {
  type DatedProblem,
  type DatedTerms,
  datedTermsOf,
  type ResolvedDatedSettings,
  type PlannedLeave,
} from "@leaveplan/domain/dated";
import { Pricer, type Priced } from "../pricing/pricer.ts";
import { attendanceOf, type Part } from "../quotas/attendance.ts";
import { type CoverSet, Quotas } from "../quotas/quotas.ts";
import { riskRowsOf } from "../quotas/risk-rows.ts";
import { type Member, memberOf } from "./member.ts";
import type { YearOfDays } from "./year.ts";

/** Staff whose leave bears on nobody else's, as a problem of their own. */
export interface ClusterSource {
  problem: DatedProblem;
  settings: Pick<ResolvedDatedSettings, "rules" | "weights" | "coverage" | "frozenBefore">;
  /** By employee, the leaves that every plan must hold. */
  pinned: PlannedLeave[][];
  /** Whether `anyGranted` is multiplied by the rating of a member's one request. */
  grantsByRating?: boolean;
  /** Set if it is a shard of a larger cluster. */
  part?: Part;
}

function dayWorthOf(members: readonly Member[]): number {
  const gain = sumOf(
    members,
    ({ worth, days, own, grantBonus }) =>
      own.reduce((most, option) => Math.max(most, option.gain), 0) + worth[0] - worth[days] + grantBonus,
  );
  return gain > 0 ? gain / sumOf(members, ({ days }) => days) : 1;
}

/** A cluster, ready to search. Members are known by their index. */
export class Cluster {
  readonly terms: DatedTerms;
  readonly members: Member[];
  readonly quotas: Quotas;
  readonly pricer: Pricer;
  /** What a day of leave adds to the score, roughly. Prices move in steps of this size. */
  readonly dayWorth: number;
  readonly isShard: boolean;
  private readonly costs: Float64Array;

  constructor({ problem, settings, pinned, grantsByRating, part }: ClusterSource, sets: readonly CoverSet[] = []) {
    this.terms = datedTermsOf(problem, settings);
    this.members = this.terms.people.map((person) => memberOf(this.terms, person, pinned[person.index]));
    if (grantsByRating) for (const member of this.members) member.grantBonus *= member.person.wishes[0]?.rating ?? 0;
    this.quotas = new Quotas(attendanceOf(this.terms, pinned, part), riskRowsOf(this.terms, pinned), sets);
    this.pricer = new Pricer(this.terms);
    this.dayWorth = dayWorthOf(this.members);
    this.isShard = part !== undefined;
    this.costs = new Float64Array(this.quotas.attendance.days);
  }

  /** By day, what it costs that the member is away, at these prices and costs by row. The array is reused. */
  costsOf(member: number, prices: Float64Array, fullRowCosts?: Float64Array): Float64Array {
    const { costs } = this;
    const { firstRow, rowsOfCells, attendance } = this.quotas;
    const { scheduled } = this.members[member].person.calendar;
    const { barred } = attendance;
    const first = attendance.poolOf[member] * costs.length;
    for (let day = 0, at = firstRow[first]; day < costs.length; day++) {
      const last = firstRow[first + day + 1];
      let cost = barred[first + day] ? Infinity : 0;
      for (; at < last; at++) {
        const row = rowsOfCells[at];
        cost += fullRowCosts === undefined ? prices[row] : prices[row] + fullRowCosts[row];
      }
      costs[day] = scheduled[day] ? cost : 0;
    }
    return costs;
  }

  get everyone(): number[] {
    return [...this.members.keys()];
  }

  /** Adds the quotas that these years break, each held with some weight. False if there are none. */
  addQuotasBrokenBy(held: Iterable<{ member: number; year: YearOfDays; weight: number }>): boolean {
    if (!this.quotas.isCrossTrained) return false;
    const away = new Float64Array(this.quotas.attendance.present.length);
    for (const { member, year, weight } of held) for (const cell of this.cellsOf(member, year)) away[cell] += weight;
    return this.quotas.addBroken(away);
  }

  bestYear(member: number, costs: Float64Array, hint: YearOfDays, width: number): Priced {
    return this.pricer.best(this.members[member], costs, hint, width);
  }

  /** The cells in which the year takes the member away. */
  cellsOf(member: number, { leaves }: Pick<YearOfDays, "leaves">): number[] {
    const { period } = this.terms;
    const { days, poolOf } = this.quotas.attendance;
    const { scheduled } = this.members[member].person.calendar;
    const cells: number[] = [];
    for (const { start, end } of leaves) {
      const last = Math.min(end, period.end) - period.start;
      for (let day = Math.max(0, start - period.start); day <= last; day++) {
        if (scheduled[day]) cells.push(poolOf[member] * days + day);
      }
    }
    return cells;
  }

  rowsOf(member: number, year: Pick<YearOfDays, "leaves">): number[] {
    const { firstRow, rowsOfCells } = this.quotas;
    const rows: number[] = [];
    const { period } = this.terms;
    const { scheduled } = this.members[member].person.calendar;
    const firstCell = this.quotas.attendance.poolOf[member] * scheduled.length;
    for (const { start, end } of year.leaves) {
      const last = Math.min(end, period.end) - period.start;
      for (let day = Math.max(0, start - period.start); day <= last; day++) {
        if (!scheduled[day]) continue;
        for (let at = firstRow[firstCell + day]; at < firstRow[firstCell + day + 1]; at++) rows.push(rowsOfCells[at]);
      }
    }
    return rows;
  }
}
