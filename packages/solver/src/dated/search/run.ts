import { groupBy, type StoppedBy } from "@leaveplan/domain/common";
import {
  awardBySeniority,
  buildDatedPlan,
  datedGap,
  type DatedLeaveToCheck,
  type DatedPlan,
  type DatedProblem,
  type DatedTerms,
  datedTermsOf,
  inLotOrder,
  inRowOrder,
  leastLeaves,
  pinnedLeaves,
  type PlannedLeave,
  plannedLeavesOf,
  type ResolvedDatedSettings,
  sameSpan,
  type SeniorityRounds,
  spanOf,
  verifyDatedPlan,
} from "@leaveplan/domain/dated";
import { Reporter, type Standing } from "../../common/reporter.ts";
import { Stop, Stopped, type StopReason } from "../../common/stop.ts";
import type { Runner } from "../../common/threads/runner.ts";
import { checkPlainSize } from "../compact/plain-size.ts";
import type { DatedSolveOptions, DatedSolveResult } from "../options.ts";
import { FirstWishSearch } from "./first-wish-search.ts";
import { type GivenLeaves, Search, type SearchContext } from "./search.ts";

/** Time that is kept back from the search, in milliseconds, and at most as a share of the limit. */
const FOR_TIES = { anEmployee: 0.15, least: 200, share: 0.15 };
const FOR_EXPLAINING = { anEmployee: 0.25, least: 0, share: 0.25 };

const FOR_SIMULATING = { anEmployee: 0.04, least: 400, share: 0.1 };

/** Under `fair`, the share of the search's time by which the first wishes must be awarded. */
const FOR_FIRST_WISHES = 0.6;

/** Explaining so large a plan needs the memory that the threads hold, and the next run can wait for new ones. */
const LEAST_STAFF_TO_END_THREADS = 10_000;

async function unlessStopped(work: Promise<void>): Promise<StopReason | void> {
  try {
    await work;
  } catch (error) {
    if (!(error instanceof Stopped)) throw error;
    return error.reason;
  }
}

async function searchAll(searches: Search[], context: SearchContext): Promise<void> {
  await Promise.all(searches.map((search) => search.start(context)));
  await Promise.all(searches.map((search) => search.improve(context)));
}

function plannedAmong({ people }: DatedTerms, leaves: readonly DatedLeaveToCheck[]): PlannedLeave[][] {
  const byEmployee = groupBy(leaves, ({ employee }) => employee);
  return people.map(({ employee, fixed }) =>
    (byEmployee.get(employee.id) ?? [])
      .map((leave) => ({ ...spanOf(leave), request: leave.request ?? null }))
      .filter((leave) => !fixed.some((span) => sameSpan(span, leave))),
  );
}

/** One solve: the search for the best plan and, under `seniority` and `fair`, a second one around the awards. */
export class DatedRun {
  private readonly terms: DatedTerms;
  private readonly earlier?: PlannedLeave[][];
  private readonly rounds?: SeniorityRounds;
  private readonly firstWishes?: FirstWishSearch;
  private readonly free: Search;
  /** Under `fair` these are known only once the first wishes are awarded. */
  private awarded?: GivenLeaves;
  private chosen?: Search;

  constructor(
    private readonly problem: DatedProblem,
    private readonly settings: ResolvedDatedSettings,
    private readonly options: DatedSolveOptions & { startedAt: number },
  ) {
    const { method } = settings;
    const terms = (this.terms = datedTermsOf(method === "fair" ? inLotOrder(problem, settings) : problem, settings));
    if (method === "compact") checkPlainSize(terms);
    const earlier = (this.earlier = options.start && plannedAmong(terms, options.start.leaves));
    this.free = new Search(terms, settings, { pinned: pinnedLeaves(terms), least: leastLeaves(terms), earlier });
    if (method === "seniority") {
      this.rounds = awardBySeniority(terms, settings.awardsPerTurn, settings);
      this.searchAround({ pinned: this.rounds.awards, least: this.rounds.awards });
    } else if (method === "fair") this.firstWishes = new FirstWishSearch(terms, settings);
    else this.chosen = this.free;
  }

  async on(runner: Runner): Promise<DatedSolveResult> {
    const { options, settings, free, firstWishes } = this;
    const reporter = new Reporter(
      () => this.standing(),
      options,
      () => this.plan("cancelled"),
    );
    const until = (deadline: number): SearchContext => ({
      runner,
      stop: new Stop(deadline, options.signal),
      onNews: reporter.onNews,
    });
    const stage = (work: Promise<void>): Promise<StopReason | void> =>
      unlessStopped(work).finally(() => runner.abandon());
    const afterTies = this.keptBack(FOR_EXPLAINING) + (this.terms.sickRates ? this.keptBack(FOR_SIMULATING) : 0);
    const tiesEnd = options.startedAt + 1000 * settings.timeLimitSeconds - afterTies;
    const searchEnd = tiesEnd - this.keptBack(FOR_TIES);
    let drawEnding: StopReason | void = undefined;
    const searchFairly = async ({ search }: FirstWishSearch): Promise<void> => {
      const drawEnd = Date.now() + FOR_FIRST_WISHES * (searchEnd - Date.now());
      drawEnding = await unlessStopped(searchAll([search], until(drawEnd)));
      await searchAll([this.searchAround(firstWishes!.outcome)], until(searchEnd));
    };
    let ending: StopReason | void;
    try {
      ending = await stage(
        firstWishes
          ? Promise.all([searchFairly(firstWishes), searchAll([free], until(searchEnd))]).then(() => {})
          : searchAll([...new Set([this.chosen!, free])], until(searchEnd)),
      );
      if (ending !== "cancelled" && this.chosen)
        ending = (await stage(this.chosen.breakTies(until(tiesEnd)))) ?? ending;
    } finally {
      reporter.stop();
    }
    reporter.finish();
    if (this.terms.people.length >= LEAST_STAFF_TO_END_THREADS) await runner.close();
    // What the awards cost is no gap that a search could close.
    const isProven = this.chosen === free ? free.meetsTarget : (this.standing().gap ?? Infinity) <= settings.targetGap;
    return { status: "planned", plan: this.plan(ending ?? drawEnding ?? (isProven ? "gap" : "exhausted")) };
  }

  private searchAround(awarded: GivenLeaves): Search {
    this.awarded = awarded;
    return (this.chosen = new Search(this.terms, this.settings, { ...awarded, earlier: this.earlier }));
  }

  private keptBack({ anEmployee, least, share }: typeof FOR_TIES): number {
    return Math.min(share * 1000 * this.settings.timeLimitSeconds, least + anEmployee * this.terms.people.length);
  }

  private standing(): Standing {
    const score = this.chosen?.score ?? null;
    const bound = Math.max(this.free.bound, score ?? 0);
    const gap = score === null ? null : datedGap(bound, score);
    return { coverage: this.terms.coverage, score, bound, gap };
  }

  /** A run that ends before its clusters have taken up the start is still no worse than that, if it is legal. */
  private bestLeaves(chosen: Search): PlannedLeave[][] {
    const { terms, settings, earlier, options } = this;
    if (chosen.score !== null || chosen !== this.free || !earlier) return chosen.leaves;
    const leaves = [...(options.start?.leaves ?? [])];
    return verifyDatedPlan(terms.problem, { leaves, settings, coverage: terms.coverage }).valid
      ? earlier
      : chosen.leaves;
  }

  private plan(stoppedBy: StoppedBy): DatedPlan {
    const { terms, settings, rounds, free, chosen, firstWishes } = this;
    const awarded = this.awarded ?? firstWishes?.outcome;
    const leaves = plannedLeavesOf(terms, chosen ? this.bestLeaves(chosen) : awarded!.least);
    const draft = { settings, leaves, bound: free.bound, stoppedBy };
    if (!awarded) return buildDatedPlan(terms.problem, draft);
    const isFreeBest = (free.score ?? -Infinity) >= (chosen?.score ?? -Infinity);
    const optimised = isFreeBest ? plannedLeavesOf(terms, free.leaves) : leaves;
    if (rounds) return buildDatedPlan(terms.problem, { ...draft, seniority: { rounds, optimised } });
    const fair = { awards: awarded.pinned, optimised };
    return inRowOrder(this.problem, buildDatedPlan(terms.problem, { ...draft, fair }));
  }
}
