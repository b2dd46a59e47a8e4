import { forcedRest, type Kind } from "../groups/kind.ts";
import { countMonths, has } from "../groups/months.ts";
import { type HourValues, hourValues } from "../pricing/hour-values.ts";
import { type CapacityRows, ROWS_PER_POOL, YEAR_ROW } from "./capacity-rows.ts";

/** A pool's prices in a form that pricing can handle. It never charges a year more than the true prices do. */
export interface View {
  values: HourValues;
  fixedCharge: (kind: Kind) => number;
}

/**
 * The year's row and each cut charge max(leave, forced rest), and pricing can handle only one such term.
 * Without priced cuts one view is exact. Otherwise each view gives a valid limit and a candidate year.
 */
export function viewsOf(rows: CapacityRows, pool: number, prices: Float64Array, gainScale: number): View[] {
  const first = pool * ROWS_PER_POOL;
  const yearRow = first + YEAR_ROW;
  const cuts = rows.cutRowsOfPool[pool].filter((row) => prices[row] > 0);
  const monthsOf = (row: number): number => rows.rows[row].months;

  /** Keeps the maximum for one row, and charges each other row for a blend of its two sides. */
  const view = (kept: number, leaveShare: number): View => {
    const blended = [yearRow, ...cuts].filter((row) => row !== kept);
    const byMonth = prices.slice(first, first + 12).map((price, month) => {
      const blendPrice = blended.reduce((sum, row) => sum + (has(monthsOf(row), month) ? prices[row] : 0), 0);
      // The kept price falls on the whole year's leave, so months outside its row get it back.
      const refund = has(monthsOf(kept), month) ? 0 : prices[kept];
      return gainScale * rows.group.weights.leaveHours - price - leaveShare * blendPrice + refund;
    });
    return {
      values: hourValues(byMonth, prices[kept], gainScale, countMonths(monthsOf(kept))),
      fixedCharge: (kind) =>
        (1 - leaveShare) *
        blended.reduce((sum, row) => sum + prices[row] * forcedRest(kind, countMonths(monthsOf(row))), 0),
    };
  };

  if (cuts.length === 0) return [view(yearRow, 1)];
  const dearest = cuts.reduce((best, row) => (prices[row] > prices[best] ? row : best));
  return [view(yearRow, 1), view(yearRow, 0), view(dearest, 1), view(dearest, 0)];
}
