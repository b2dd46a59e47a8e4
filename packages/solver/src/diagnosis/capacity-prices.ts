import type { CapacityPrice } from "@leaveplan/domain";
import { type CapacityRows, ROWS_PER_POOL, YEAR_ROW } from "../decomposed/capacity-rows.ts";
import {
  type Generation,
  generateColumns,
  type GenerationOptions,
  type Proof,
} from "../decomposed/column-generation.ts";
import type { Master } from "../decomposed/master.ts";
import { MONTH_INDEXES } from "../groups/months.ts";

const EXTRA_HOURS = 0.5;
const TOLERANCE = 5e-3;
const MOST_ROUNDS = 8;

/**
 * Where a row is exactly full, its price can lie anywhere between the worth of an hour more and the cost of
 * an hour less. A little extra room picks the former. This changes the master, so it comes last.
 */
export function marginalPrices(
  master: Master,
  { proof }: Generation,
  pricing: Pick<GenerationOptions, "price" | "checkTime">,
): Proof {
  const worthOfExtra = (prices: Float64Array): number => EXTRA_HOURS * prices.reduce((sum, price) => sum + price, 0);
  master.loosen(EXTRA_HOURS);
  const loosened = generateColumns(master, {
    ...pricing,
    proof: { prices: proof.prices, bound: proof.bound + worthOfExtra(proof.prices) },
    smoothing: 0,
    mostRounds: MOST_ROUNDS,
    isDone: ({ value }, { bound }) => bound - value < TOLERANCE,
  }).proof;
  return { prices: loosened.prices, bound: loosened.bound - worthOfExtra(loosened.prices) };
}

function rounded(price: number): number {
  return Math.round(price * 1000) / 1000;
}

export function capacityPrices(rows: CapacityRows, prices: Float64Array): CapacityPrice[] {
  return rows.group.demands.map((demand) => {
    const annualPrices = demand.pools.map((pool) => prices[pool * ROWS_PER_POOL + YEAR_ROW]);
    const monthPrice = (month: number): number => {
      if (demand.required[month] === 0) return 0;
      return demand.pools.length === 0 ? demand.shortfallCost : rows.workPrice(demand, month, prices);
    };
    return {
      qualification: demand.id,
      months: MONTH_INDEXES.map((month) => rounded(monthPrice(month))),
      annual: annualPrices.length === 0 ? 0 : rounded(Math.min(...annualPrices)),
    };
  });
}
