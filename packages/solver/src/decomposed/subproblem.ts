import type { Shape, Year } from "../groups/year.ts";
import { type LinearModel, sumOf, type Term } from "../lp/linear-model.ts";
import { MONTH_INDEXES } from "../groups/months.ts";
import { kindOfMember } from "../groups/group.ts";
import type { Kind } from "../groups/kind.ts";
import type { CapacityRows } from "./capacity-rows.ts";
import type { Objective } from "./objective.ts";

/** Employees of one pool who share a convexity row. */
export interface Bundle {
  kinds: number[];
  counts: number[];
  /** The years last priced, which start the next pricing. */
  latest: Year[];
  /** Set once a dive has settled the shape of this bundle's one employee. */
  shape?: Shape;
}

/** A year for everyone in a bundle: `counts[i]` employees of `kinds[i]` take `years[i]`. */
export interface Column {
  bundle: number;
  kinds: number[];
  counts: number[];
  years: Year[];
}

export function columnOf(bundles: readonly Bundle[], bundle: number, years: Year[]): Column {
  return { bundle, kinds: bundles[bundle].kinds, counts: bundles[bundle].counts, years };
}

export interface CoverageVariables {
  /** By pool and month. */
  work: number[][][];
  belowFloor: number[];
}

/** The room that is left for some employees while the others are parked at fixed years. */
export class Subproblem {
  readonly rows: CapacityRows;
  readonly objective: Objective;
  readonly room: Float64Array;
  private parkedGain = 0;

  constructor(rows: CapacityRows, objective: Objective) {
    this.rows = rows;
    this.objective = objective;
    this.room = rows.capacity.slice();
  }

  park(kind: Kind, year: Year, count = 1): void {
    this.rows.addUsage(this.room, kind, year, -count);
    this.parkedGain += count * year.gain * this.objective.gainScale;
  }

  /** Parks every member but those named. */
  static around(
    rows: CapacityRows,
    objective: Objective,
    years: readonly Year[],
    members: readonly number[],
  ): Subproblem {
    const subproblem = new Subproblem(rows, objective);
    const unparked = new Set(members);
    years.forEach((year, member) => {
      if (!unparked.has(member)) subproblem.park(kindOfMember(rows.group, member), year);
    });
    return subproblem;
  }

  /** The Lagrangian's terms that do not depend on the unparked employees' years. */
  fixedValueAt(prices: Float64Array): number {
    const { gainScale, floorPenalty } = this.objective;
    let value = this.parkedGain;
    for (let row = 0; row < prices.length; row++) value += prices[row] * this.room[row];
    for (const demand of this.rows.group.demands) {
      for (let month = 0; month < 12; month++) {
        const price = Math.min(floorPenalty, this.rows.workPrice(demand, month, prices));
        const aboveFloor = demand.required[month] - demand.floor[month];
        value -= price * demand.floor[month] + Math.min(price, gainScale * demand.shortfallCost) * aboveFloor;
      }
    }
    return value;
  }

  /**
   * Adds the capacity rows, in order, each with its `leaveTerms`; and for each
   * demand and month: Σ pools' work + below floor + uncovered above it = required.
   */
  addCoverage(model: LinearModel, leaveTerms: (row: number) => Term[] = () => []): CoverageVariables {
    const { group } = this.rows;
    const { gainScale, floorPenalty } = this.objective;
    const workInRow: number[][] = this.rows.rows.map(() => []);
    const work = group.pools.map(() => MONTH_INDEXES.map((): number[] => []));
    const belowFloor: number[] = [];
    const covers = group.demands.flatMap((demand) =>
      MONTH_INDEXES.map((month) => {
        const shares = demand.pools.map((pool) => {
          const share = model.variable("", { most: Infinity });
          for (const row of this.rows.rowsOfWork(pool, month)) workInRow[row].push(share);
          work[pool][month].push(share);
          return share;
        });
        const most = demand.required[month] - demand.floor[month];
        const uncovered = model.variable("", { most, gain: -gainScale * demand.shortfallCost });
        const below = model.variable("", { most: Infinity, gain: -floorPenalty });
        belowFloor.push(below);
        return { terms: sumOf([...shares, uncovered, below]), required: demand.required[month] };
      }),
    );
    workInRow.forEach((shares, row) => model.atMost("", [...sumOf(shares), ...leaveTerms(row)], this.room[row]));
    for (const { terms, required } of covers) model.between("", required, terms, required);
    // A variable rather than a constant, since HiGHS will not solve a model that has none.
    model.variable("", { least: 1, most: 1, gain: this.parkedGain });
    return { work, belowFloor };
  }
}
