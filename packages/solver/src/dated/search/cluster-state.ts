import { sumOf } from "@leaveplan/domain/common";
import type { DatedTerms, Person, PlannedLeave } from "@leaveplan/domain/dated";
import type { PlacedCluster } from "../clusters/split.ts";
import type { Shards } from "../shards/shards.ts";
import { betterOf, closedGap, type Report } from "../tasks/state.ts";

/** As if every day of their entitlement were granted at their highest rating, and kept. */
function mostFor({ weights }: DatedTerms, person: Person, grantsByRating = false): number {
  const { entitlement, allowance, wishes, previous } = person;
  const rating = wishes.reduce((highest, wish) => Math.max(highest, wish.rating), 0);
  const kept = previous.length > 0 ? weights.keptDays : 0;
  const aDay = rating * Math.max(weights.grantedDays, weights.shiftedDays) + kept;
  const days = weights.leaveDays * (allowance.fixedDays + allowance.days) + weights.evenShares * entitlement;
  return days + aDay * allowance.days + (wishes.length > 0 ? weights.anyGranted * (grantsByRating ? rating : 1) : 0);
}

function merge(known: Report, found: Report): Report {
  const bound = Math.min(known.bound ?? Infinity, found.bound ?? Infinity);
  return { best: betterOf(known.best, found.best), bound, lp: known.lp };
}

/** What the run knows of one cluster. */
export class ClusterState {
  /** From the rounds that have ended, merged in the order of their tasks. Only this steers the search. */
  known: Report;
  /** With what running tasks have told, in the order in which it came. */
  latest: Report;
  /** Rounds that it has been searched in, from −1 if a rough one comes first; and how many of the last gained nothing. */
  rounds = 0;
  fruitlessRounds = 0;
  /** They do its tasks until it has been searched as a whole. */
  shards?: Shards;

  constructor(
    terms: DatedTerms,
    readonly cluster: PlacedCluster,
  ) {
    const bound = sumOf(cluster.people, (person) => mostFor(terms, person, cluster.source.grantsByRating));
    this.known = this.latest = { bound };
  }

  get gap(): number {
    const score = this.known.best?.score ?? 0;
    const gap = (this.known.bound ?? Infinity) - score;
    return gap > closedGap(score) ? gap : 0;
  }

  /** By member, with their pinned leaves; nothing until there is a plan. */
  get leaves(): PlannedLeave[][] | undefined {
    return this.latest.best?.years.map(({ leaves }, member) => [...this.cluster.source.pinned[member], ...leaves]);
  }

  get isAnyoneShort(): boolean {
    return this.cluster.people.some(({ allowance, calendar }, member) => {
      const leaves = [...this.cluster.source.pinned[member], ...(this.latest.best?.years[member].leaves ?? [])];
      return sumOf(leaves, (leave) => calendar.sizeOf(leave)) < allowance.days;
    });
  }

  preview(found: Report): void {
    this.latest = merge(this.latest, found);
  }

  /** The LP of the first task is the one that goes on. */
  conclude(results: readonly Report[]): void {
    const { gap } = this;
    this.known = this.latest = { ...results.reduce(merge, this.known), lp: results[0].lp ?? this.known.lp };
    this.fruitlessRounds = this.gap < 0.98 * gap ? 0 : this.fruitlessRounds + 1;
  }

  /** Takes a plan that scores no less. */
  replaceBest({ best }: Report): void {
    if (best) this.known = this.latest = { ...this.latest, best };
  }
}
