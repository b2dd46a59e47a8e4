import type { Master, MasterSolution } from "./master.ts";
import { type PriceBundles, priceBundles } from "./price-bundles.ts";
import { type Column, columnOf } from "./subproblem.ts";

/** Prices, with the Lagrangian bound that they prove. */
export interface Proof {
  prices: Float64Array;
  bound: number;
}

export interface Generation {
  solution: MasterSolution;
  proof: Proof;
}

export interface GenerationOptions {
  /** What an earlier call on the same master proved. */
  proof?: Proof;
  /** Prices to try first. */
  startPrices?: Float64Array;
  /** How far pricing leans from the master's jumpy duals towards the best prices so far, from 0 to 1. */
  smoothing: number;
  mostRounds: number;
  isDone: (solution: MasterSolution, proof: Proof) => boolean;
  /** The default prices on this thread alone. */
  price?: PriceBundles;
  /** Throws to abandon the work. */
  checkTime: () => void;
}

/** A column must gain this much to enter. */
const LEAST_GAIN = 1e-6;

function priceAll(master: Master, prices: Float64Array, price: PriceBundles = priceBundles): Proof {
  const { rows, objective } = master.subproblem;
  const limits = price(rows, master.bundles, prices, objective.gainScale);
  return { prices, bound: limits.reduce((sum, limit) => sum + limit, master.subproblem.fixedValueAt(prices)) };
}

function latestColumn(master: Master, bundle: number): Column {
  return columnOf(master.bundles, bundle, [...master.bundles[bundle].latest]);
}

function improvingColumns(master: Master, { prices, thresholds }: MasterSolution): Column[] {
  const { rows, objective } = master.subproblem;
  const columns: Column[] = [];
  master.bundles.forEach(({ kinds, counts, latest }, bundle) => {
    let value = 0;
    for (let entry = 0; entry < kinds.length; entry++) {
      value +=
        counts[entry] * rows.netValue(rows.group.kinds[kinds[entry]], latest[entry], prices, objective.gainScale);
    }
    if (value > thresholds[bundle] + LEAST_GAIN) columns.push(latestColumn(master, bundle));
  });
  return columns;
}

/** Solves the master's LP over all legal years, by adding the columns that its prices ask for. */
export function generateColumns(master: Master, options: GenerationOptions): Generation {
  let { proof } = options;
  if (options.startPrices) {
    proof = priceAll(master, options.startPrices, options.price);
    master.add(master.bundles.map((_, bundle) => latestColumn(master, bundle)));
  }
  for (let round = 1; ; round++) {
    options.checkTime();
    const solution = master.solve();
    if (proof && (round > options.mostRounds || options.isDone(solution, proof))) return { solution, proof };
    let columns: Column[] = [];
    for (const lean of proof && options.smoothing > 0 ? [options.smoothing, 0] : [0]) {
      const centre: Float64Array = proof?.prices ?? solution.prices;
      const trial = priceAll(
        master,
        solution.prices.map((price, row) => price + lean * (centre[row] - price)),
        options.price,
      );
      if (!proof || trial.bound < proof.bound) proof = trial;
      columns = improvingColumns(master, solution);
      if (columns.length > 0) break;
    }
    if (columns.length === 0 || options.isDone(solution, proof as Proof)) return { solution, proof: proof as Proof };
    master.add(columns);
  }
}
