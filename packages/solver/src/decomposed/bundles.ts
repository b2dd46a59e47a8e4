import type { Group } from "../groups/group.ts";
import type { Year } from "../groups/year.ts";
import type { Bundle } from "./subproblem.ts";

/** More bundles mean fewer rounds of pricing but a larger master. */
const BUNDLES_PER_GROUP = 48;

/** Deals each pool's kinds into bundles, so that the master's size does not grow with the staff. */
export function bundlesOf(group: Group, yearOfKind: readonly Year[]): Bundle[] {
  return group.pools.flatMap(({ kinds }) => {
    const share = Math.ceil(BUNDLES_PER_GROUP * Math.sqrt(kinds.length / group.kinds.length));
    const bundles = kinds.slice(0, share).map((): Bundle => ({ kinds: [], counts: [], latest: [] }));
    kinds.forEach((kind, index) => {
      const bundle = bundles[index % bundles.length];
      bundle.kinds.push(kind);
      bundle.counts.push(group.membersOfKind[kind].length);
      bundle.latest.push(yearOfKind[kind]);
    });
    return bundles;
  });
}
