import type { Demand, Group } from "../groups/group.ts";
import { forcedRest, type Kind } from "../groups/kind.ts";
import { ALL_MONTHS, countMonths, has, hoursIn, MONTH_INDEXES } from "../groups/months.ts";
import type { Year } from "../groups/year.ts";

/**
 * Over a set of months T, a pool's work fits in what its members can give:
 * work(T) + Σ max(leave(T), |T| × monthlyHours − annual work limit) ≤ |T| × Σ monthlyHours.
 * All such rows together are exact. Those for single months and for the year nearly always suffice.
 */
export interface CapacityRow {
  pool: number;
  months: number;
}

export const ROWS_PER_POOL = 13;
export const YEAR_ROW = 12;

/** Each pool's twelve months and its year, and then the `cuts`: further rows that proved necessary. */
export class CapacityRows {
  readonly group: Group;
  readonly cuts: readonly CapacityRow[];
  readonly rows: CapacityRow[];
  readonly capacity: Float64Array;
  readonly cutRowsOfPool: number[][];
  readonly rowsOfPool: number[][];

  constructor(group: Group, cuts: readonly CapacityRow[]) {
    this.group = group;
    this.cuts = cuts;
    const usualSets = [...MONTH_INDEXES.map((month) => 1 << month), ALL_MONTHS];
    this.rows = group.pools.flatMap((_, pool) => usualSets.map((months) => ({ pool, months })));
    this.cutRowsOfPool = group.pools.map(() => []);
    for (const cut of cuts) this.cutRowsOfPool[cut.pool].push(this.rows.push(cut) - 1);
    this.rowsOfPool = this.cutRowsOfPool.map((cutRows, pool) => [
      ...usualSets.map((_, row) => pool * ROWS_PER_POOL + row),
      ...cutRows,
    ]);
    const monthlyHours = group.pools.map(({ kinds }) =>
      kinds.reduce((sum, kind) => sum + group.kinds[kind].monthlyHours * group.membersOfKind[kind].length, 0),
    );
    this.capacity = Float64Array.from(this.rows, ({ pool, months }) => countMonths(months) * monthlyHours[pool]);
  }

  /** The rows that an hour of the pool's work in that month takes from. */
  rowsOfWork(pool: number, month: number): number[] {
    const cutRows = this.cutRowsOfPool[pool].filter((row) => has(this.rows[row].months, month));
    return [pool * ROWS_PER_POOL + month, pool * ROWS_PER_POOL + YEAR_ROW, ...cutRows];
  }

  /** Adds to `usage`, by row, what `count` employees with this year take. */
  addUsage(usage: Float64Array, kind: Kind, year: Year, count: number): void {
    const first = kind.pool * ROWS_PER_POOL;
    for (let month = 0; month < 12; month++) usage[first + month] += count * year.hours[month];
    usage[first + YEAR_ROW] += count * Math.max(year.totalHours, forcedRest(kind, 12));
    for (const row of this.cutRowsOfPool[kind.pool]) usage[row] += count * hoursLost(kind, year, this.rows[row].months);
  }

  /** A year's gain less the price of what it takes. */
  netValue(kind: Kind, year: Year, prices: Float64Array, gainScale: number): number {
    const first = kind.pool * ROWS_PER_POOL;
    let value = gainScale * year.gain - prices[first + YEAR_ROW] * Math.max(year.totalHours, forcedRest(kind, 12));
    for (let month = 0; month < 12; month++) value -= prices[first + month] * year.hours[month];
    for (const row of this.cutRowsOfPool[kind.pool])
      value -= prices[row] * hoursLost(kind, year, this.rows[row].months);
    return value;
  }

  /** The price of the cheapest hour of work for a demand; infinite if nobody holds the qualification. */
  workPrice(demand: Demand, month: number, prices: Float64Array): number {
    let cheapest = Infinity;
    for (const pool of demand.pools) {
      let price = prices[pool * ROWS_PER_POOL + month] + prices[pool * ROWS_PER_POOL + YEAR_ROW];
      for (const row of this.cutRowsOfPool[pool]) if (has(this.rows[row].months, month)) price += prices[row];
      cheapest = Math.min(cheapest, price);
    }
    return cheapest;
  }
}

/** The hours of those months that an employee with this year cannot work. */
export function hoursLost(kind: Kind, year: Year, months: number): number {
  return Math.max(hoursIn(months, year.hours), forcedRest(kind, countMonths(months)));
}
