import { sum } from "@leaveplan/domain/common";
import type { Random } from "../../common/random.ts";
import type { Cluster } from "../clusters/cluster.ts";
import type { YearOfDays } from "../clusters/year.ts";
import type { Decision } from "./decisions.ts";
import { Relaxation, type Share } from "./relaxation.ts";

/** Prices by row, each member's limit at them, and their sum with the priced room: a bound, whatever the prices. */
export interface Proof {
  prices: Float64Array;
  limits: number[];
  bound: number;
}

/** The LP as far as it has been solved. It passes between threads. */
export interface Relaxed {
  mixes: [member: number, shares: Share[]][];
  centres: Float64Array;
  decisions: Decision[];
  epochs: number;
  /** How far the bound may still fall, by the LP's own estimate. */
  slack: number;
  proof?: Proof;
}

const ROUNDS_AN_EPOCH = 5;
const SWEEPS_A_ROUND = 15;
/** In day worths. Stiff prices soon make the mix fit, and supple ones soon make it best, so they take turns. */
const STIFFNESSES = [0.15, 0.1, 0.2, 0.05, 0.1, 0.025];

export function unsolved(years: readonly YearOfDays[]): Relaxed {
  const mixes = years.map((year, member): [number, Share[]] => [member, [{ year, weight: 1 }]]);
  return { mixes, centres: new Float64Array(0), decisions: [], epochs: 0, slack: Infinity };
}

/** Some rounds on the LP, and a bound at the prices that they reach. */
export function tighten(
  cluster: Cluster,
  { mixes, centres, decisions, epochs, proof }: Relaxed,
  random: Random,
): Relaxed {
  const start = { centres, decisions, stiffness: STIFFNESSES[epochs % STIFFNESSES.length] };
  let lp = new Relaxation(cluster, mixes, start, random);
  let seekers = cluster.everyone;
  for (let round = 0; round < ROUNDS_AN_EPOCH; round++) {
    const finders = lp.explore(seekers);
    lp.settle(SWEEPS_A_ROUND);
    // Whoever found nothing new sits out a round.
    seekers = round % 2 === 0 && epochs > 0 ? finders : cluster.everyone;
    if (round % 2 === 1 && cluster.addQuotasBrokenBy(heldIn(lp))) {
      lp = new Relaxation(cluster, lp.mixes, { ...start, centres: lp.rows.centres.slice() }, random);
    }
  }
  const prices = lp.rows.centres.slice();
  const limits = lp.limitsAt(prices);
  const bound = cluster.quotas.boundAt(prices, sum(limits));
  const best = proof && proof.bound <= bound ? proof : { prices, limits, bound };
  return {
    mixes: lp.mixes,
    centres: prices,
    decisions,
    epochs: epochs + 1,
    slack: best.bound - lp.estimate,
    proof: best,
  };
}

function* heldIn({ columns }: Relaxation): Iterable<Share & { member: number }> {
  for (const [member, own] of columns)
    for (const { year, weight } of own) if (weight > 0) yield { member, year, weight };
}

/** The proof's prices, with 0 for the rows that came after it. */
export function pricesFor(cluster: Cluster, { prices }: Proof): Float64Array {
  const padded = new Float64Array(cluster.quotas.count);
  padded.set(prices);
  return padded;
}
