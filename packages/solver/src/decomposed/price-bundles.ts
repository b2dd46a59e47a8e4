import { forcedRest, type Kind } from "../groups/kind.ts";
import { countMonths, monthsIn } from "../groups/months.ts";
import type { Group } from "../groups/group.ts";
import type { Shape, Year } from "../groups/year.ts";
import { type HourValues, hourValues } from "../pricing/hour-values.ts";
import { type Priced, Pricer } from "../pricing/pricer.ts";
import { type CapacityRows, ROWS_PER_POOL, YEAR_ROW } from "./capacity-rows.ts";
import type { Bundle } from "./subproblem.ts";

const pricers = new WeakMap<Group, Pricer>();

export function pricerFor(group: Group): Pricer {
  const pricer = pricers.get(group) ?? new Pricer(group);
  pricers.set(group, pricer);
  return pricer;
}

/**
 * A cut charges max(leave, forced rest), which pricing cannot handle. Any blend of the two is no larger,
 * so each blend gives a valid limit and a candidate year.
 */
const LEAVE_SHARES = [1, 0, 0.5];

/** Prices employees at one set of prices. */
export class PriceList {
  private readonly rows: CapacityRows;
  private readonly prices: Float64Array;
  private readonly gainScale: number;
  private readonly pricer: Pricer;
  private readonly valuesOfPool: HourValues[][] = [];

  constructor(rows: CapacityRows, prices: Float64Array, gainScale: number) {
    this.rows = rows;
    this.prices = prices;
    this.gainScale = gainScale;
    this.pricer = pricerFor(rows.group);
  }

  priceBundle(bundle: Bundle): number {
    let limit = 0;
    for (let entry = 0; entry < bundle.kinds.length; entry++) {
      const priced = this.priceKind(this.rows.group.kinds[bundle.kinds[entry]], bundle.latest[entry], bundle.shape);
      bundle.latest[entry] = priced.year;
      limit += bundle.counts[entry] * priced.limit;
    }
    return limit;
  }

  priceKind(kind: Kind, hint?: Year, shape?: Shape): Priced {
    const blends = (this.valuesOfPool[kind.pool] ??= this.valuesFor(kind.pool));
    if (blends.length === 1) return this.priceAt(blends[0], kind, hint, shape);
    const { rows, prices, gainScale } = this;
    let restPrice = 0;
    for (const row of rows.cutRowsOfPool[kind.pool])
      restPrice += prices[row] * forcedRest(kind, countMonths(rows.rows[row].months));
    const candidates = blends.map((values) => this.priceAt(values, kind, hint, shape));
    const worth = ({ year }: Priced): number => rows.netValue(kind, year, prices, gainScale);
    return {
      year: candidates.reduce((best, other) => (worth(other) > worth(best) ? other : best)).year,
      limit: Math.min(...candidates.map(({ limit }, blend) => limit - (1 - LEAVE_SHARES[blend]) * restPrice)),
    };
  }

  private priceAt(values: HourValues, kind: Kind, hint?: Year, shape?: Shape): Priced {
    const priced = shape ? this.pricer.bestHours(kind, values, shape, hint) : this.pricer.bestYear(kind, values, hint);
    if (!priced) throw new Error("An employee without any legal year reached pricing");
    return priced;
  }

  private valuesFor(pool: number): HourValues[] {
    const { rows, prices, gainScale } = this;
    const first = pool * ROWS_PER_POOL;
    const pricedCuts = rows.cutRowsOfPool[pool].filter((row) => prices[row] > 0);
    return LEAVE_SHARES.slice(0, pricedCuts.length > 0 ? undefined : 1).map((share) => {
      const byMonth = prices.slice(first, first + 12).map((price) => gainScale * rows.group.weights.leaveHours - price);
      for (const row of pricedCuts)
        for (const month of monthsIn(rows.rows[row].months)) byMonth[month] -= share * prices[row];
      return hourValues(byMonth, prices[first + YEAR_ROW], gainScale);
    });
  }
}

/** Replaces each bundle's `latest` with its best years, and returns a limit on each bundle's net value. */
export type PriceBundles = (rows: CapacityRows, bundles: Bundle[], prices: Float64Array, gainScale: number) => number[];

export const priceBundles: PriceBundles = (rows, bundles, prices, gainScale) => {
  const list = new PriceList(rows, prices, gainScale);
  return bundles.map((bundle) => list.priceBundle(bundle));
};
