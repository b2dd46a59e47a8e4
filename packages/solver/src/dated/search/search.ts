import { sumOf } from "@leaveplan/domain/common";
import type { DatedTerms, ResolvedDatedSettings, PlannedLeave } from "@leaveplan/domain/dated";
import { type Stop, Stopped } from "../../common/stop.ts";
import type { Runner } from "../../common/threads/runner.ts";
import type { ClusterSource } from "../clusters/cluster.ts";
import { splitIntoClusters } from "../clusters/split.ts";
import type { DatedOrder, Task } from "../tasks/run-task.ts";
import type { Report } from "../tasks/state.ts";
import { Shards } from "../shards/shards.ts";
import { ClusterState } from "./cluster-state.ts";
import { isWorthSearching, tasksFor } from "./strategy.ts";

/** Clusters aim below the target, which costs little and leaves room for one that cannot reach it. */
const SHARE_OF_TARGET = 0.5;

/** With so many staff a search takes seconds, so all clusters get a rough plan and bound before any gets a fine one. */
const LEAST_STAFF_FOR_ROUGH_ROUND = 1_000;
/** A shard has at least so many. The smaller they are, the more is lost by giving each its own room. */
const SHARD_STAFF = 6_000;

export interface SearchContext {
  runner: Runner;
  stop: Stop;
  onNews: () => void;
}

/** Leaves by person. `least` is a valid plan that holds `pinned`. */
export interface GivenLeaves {
  pinned: PlannedLeave[][];
  least: PlannedLeave[][];
  earlier?: PlannedLeave[][];
}

export interface SearchManner extends Pick<ClusterSource, "grantsByRating"> {
  /** A cluster of at most so many staff is searched for its very best, whatever the target. */
  exactUpTo?: number;
  shardStaff?: number;
}

function runFor(
  { shards }: ClusterState,
  order: DatedOrder,
  runner: Runner,
  onReport: (found: Report) => void,
): Promise<Report> {
  return shards?.run(order, (part, onPart) => runner.run(part, onPart), onReport) ?? runner.run(order, onReport);
}

/**
 * The search for the best plan around some pinned leaves. A round's tasks are fixed before it starts and merged in
 * order, so the number of threads changes only the speed.
 */
export class Search {
  private readonly clusters: ClusterState[];

  constructor(
    terms: DatedTerms,
    private readonly settings: ResolvedDatedSettings,
    private readonly given: GivenLeaves & SearchManner,
  ) {
    const clusters = splitIntoClusters(terms, given.pinned, settings.method === "compact");
    for (const { source } of clusters) source.grantsByRating = given.grantsByRating;
    this.clusters = clusters.map((cluster) => new ClusterState(terms, cluster));
    if (settings.method === "compact") return;
    for (const state of this.clusters) {
      const startsBare =
        !given.earlier &&
        state.cluster.people.every(({ index }) => given.least[index].length === given.pinned[index].length);
      if (startsBare) state.shards = Shards.of(state.cluster.source, given.shardStaff ?? SHARD_STAFF);
      if (state.shards || terms.people.length >= LEAST_STAFF_FOR_ROUGH_ROUND) state.rounds = -1;
    }
  }

  /** Null until every cluster has a plan of its own. */
  get score(): number | null {
    const score = sumOf(this.clusters, ({ latest }) => latest.best?.score ?? NaN);
    return Number.isNaN(score) ? null : score;
  }

  get bound(): number {
    return sumOf(this.clusters, ({ latest }) => latest.bound ?? Infinity);
  }

  get meetsTarget(): boolean {
    const score = sumOf(this.clusters, ({ known }) => known.best?.score ?? 0);
    return sumOf(this.clusters, ({ gap }) => gap) <= this.settings.targetGap * Math.max(1, score);
  }

  /** The best plan so far, by person. */
  get leaves(): PlannedLeave[][] {
    const leaves = [...this.given.least];
    for (const state of this.clusters)
      state.leaves?.forEach((own, at) => (leaves[state.cluster.people[at].index] = own));
    return leaves;
  }

  async start(context: SearchContext): Promise<void> {
    const { least, earlier } = this.given;
    await this.round(context, this.clusters, ({ cluster: { people } }) => {
      const own = (plan: PlannedLeave[][]): PlannedLeave[][] => people.map(({ index }) => plan[index]);
      return [{ type: "start", least: own(least), earlier: earlier && own(earlier) }];
    });
  }

  /** Ends when the target is met, or nothing is left to try. */
  async improve(context: SearchContext): Promise<void> {
    const { settings } = this;
    const aim = settings.targetGap * (settings.method === "compact" ? 1 : SHARE_OF_TARGET);
    const mustBeExact = ({ cluster }: ClusterState): boolean => cluster.people.length <= (this.given.exactUpTo ?? 0);
    const isWide = ({ gap, known }: ClusterState): boolean => gap > aim * (known.best?.score ?? 0);
    // A rough plan is for a run that is cut short, and is not what one that runs its course should end on.
    const isStillRough = (state: ClusterState): boolean => state.rounds === 0 && !!state.known.lp && isWide(state);
    for (;;) {
      const { meetsTarget } = this;
      const open = this.clusters.filter(
        (state) => (!meetsTarget || mustBeExact(state) || isStillRough(state)) && isWorthSearching(state, settings),
      );
      const wide = open.filter((state) => mustBeExact(state) || isWide(state));
      const chosen = wide.length > 0 ? wide : open;
      if (chosen.length === 0) return;
      for (const state of chosen) if (state.rounds >= 0) state.shards = undefined;
      const tasksOf = (state: ClusterState): Task[] => tasksFor(state, settings, chosen.length === 1);
      await this.round(context, chosen, tasksOf, (state) => (wide.length > 0 && !mustBeExact(state) ? aim : 0));
      for (const state of chosen) state.rounds++;
    }
  }

  async breakTies({ runner, stop }: SearchContext): Promise<void> {
    const planned = this.clusters.filter(({ latest }) => latest.best);
    const tasks = planned.map(async (state, index) => {
      const order = { ...this.orderFor(state, { type: "breakTies" }, [index], stop), known: state.latest };
      // Whoever is short may use what another shard has left over.
      if (state.isAnyoneShort) state.shards = undefined;
      const found = await runFor(state, order, runner, () => {});
      if (found.ranOutOfTime) throw new Stopped("timeLimit");
      state.replaceBest(found);
    });
    await stop.race(Promise.all(tasks));
  }

  private orderFor(
    { cluster, known, rounds }: ClusterState,
    task: Task,
    own: number[],
    { deadline }: Stop,
  ): DatedOrder {
    const seeds = [this.settings.seed, rounds, ...own];
    return { model: "dated", task, source: cluster.source, known, seeds, targetGap: 0, deadline };
  }

  private async round(
    { runner, stop, onNews }: SearchContext,
    states: ClusterState[],
    tasksOf: (state: ClusterState) => Task[],
    targetGapOf: (state: ClusterState) => number = () => 0,
  ): Promise<void> {
    stop.check();
    const running = states.map((state, index) => {
      const preview = (found: Report): Report => {
        state.preview(found);
        onNews();
        return found;
      };
      const orders = tasksOf(state).map((task, at) => ({
        ...this.orderFor(state, task, [index, at], stop),
        targetGap: targetGapOf(state),
      }));
      return Promise.all(orders.map((order) => runFor(state, order, runner, preview).then(preview)));
    });
    const results = await stop.race(Promise.all(running));
    if (results.flat().some(({ ranOutOfTime }) => ranOutOfTime)) throw new Stopped("timeLimit");
    states.forEach((state, index) => state.conclude(results[index]));
  }
}
