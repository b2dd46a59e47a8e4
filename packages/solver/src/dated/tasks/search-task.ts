import { type Proof, type Relaxed, tighten, unsolved } from "../relaxation/bounding.ts";
import { Branching } from "../relaxation/branching.ts";
import { dive, HASTY } from "../rounding/dive.ts";
import { Neighbourhoods } from "../rounding/neighbourhoods.ts";
import { Roster } from "../rounding/roster.ts";
import { candidateOf } from "./start-task.ts";
import { allowedGap, betterOf, type Candidate, type Report, type TaskContext } from "./state.ts";

/** Tightens the bound, dives for a plan, and then tries neighbourhoods. */
export interface SearchTask {
  type: "search";
  /** The most epochs on the LP, if it is not solved sooner. */
  epochs: number;
  /** How often each member may be priced in neighbourhoods, on average. */
  effort: number;
  /** If the first epoch does not solve the LP, it ends there with a quick plan, so that other clusters get their turn. */
  isRough?: boolean;
}

/** Branches on the LP of a small cluster, and dives from the branches. */
export interface BranchTask {
  type: "branch";
  effort: number;
}

/** The LP counts as solved when its bound can fall by no more than this share of the gap that is allowed. */
const LP_SHARE_OF_GAP = 0.5;

const REPORT_MILLISECONDS = 250;

class ClusterSearch {
  private best: Candidate;
  private bound: number;
  private relaxed: Relaxed;
  private reportedAt = Date.now();

  constructor(private readonly context: TaskContext) {
    const { best, bound = Infinity, lp } = context.known;
    this.best = best as Candidate;
    this.bound = bound;
    this.relaxed = lp?.relaxed ?? unsolved(this.best.years);
  }

  run({ epochs, effort, isRough }: SearchTask): Report {
    const { cluster, random, targetGap } = this.context;
    const isSolved = (): boolean => this.relaxed.slack <= LP_SHARE_OF_GAP * allowedGap(this.best.score, targetGap);
    for (let epoch = 0; epoch < epochs && !this.isDone() && !(epoch > 0 && isSolved()); epoch++) {
      this.relaxed = tighten(cluster, this.relaxed, random);
      this.bound = Math.min(this.bound, this.relaxed.proof?.bound ?? Infinity);
      this.context.report({ bound: this.bound });
      if (isRough && epoch === 0 && !isSolved()) {
        this.diveForAll(this.relaxed, HASTY);
        // A shard keeps no LP between tasks, so it goes on.
        if (!cluster.isShard) return this.findings();
      }
    }
    if (!this.isDone()) this.diveForAll();
    if (!this.isDone()) this.tryNeighbourhoods(cluster.pricer.calls + effort * cluster.members.length);
    return this.findings();
  }

  private findings(): Report {
    const { best, bound, relaxed } = this;
    const { quotas, isShard } = this.context.cluster;
    if (isShard) return { best, sets: quotas.sets, prices: relaxed.proof && quotas.named(relaxed.proof.prices) };
    return { best, bound, lp: { relaxed, sets: quotas.sets } };
  }

  branch({ effort }: BranchTask): Report {
    const { cluster, random, targetGap } = this.context;
    const branching = new Branching(cluster, this.relaxed, random);
    while (cluster.pricer.calls < effort * cluster.members.length && !this.isDone()) {
      const halves = branching.step(this.best.score + allowedGap(this.best.score, targetGap));
      if (!halves) break;
      this.bound = Math.min(this.bound, Math.max(branching.bound, this.best.score));
      if (halves.length > 0) this.diveForAll(halves[Math.floor(random() * halves.length)]);
    }
    return { best: this.best, bound: this.bound };
  }

  private isDone(): boolean {
    return this.bound - this.best.score <= allowedGap(this.best.score, this.context.targetGap);
  }

  private diveForAll(relaxed = this.relaxed, fixedAStep?: number): void {
    const { cluster, random } = this.context;
    const roster = new Roster(cluster, this.best.years);
    dive(roster, cluster.everyone, relaxed, random, fixedAStep);
    this.best = betterOf(this.best, candidateOf(roster)) as Candidate;
    this.report();
  }

  private tryNeighbourhoods(untilCalls: number): void {
    const { cluster, random } = this.context;
    const roster = new Roster(cluster, this.best.years);
    const neighbourhoods = new Neighbourhoods(roster, this.relaxed as Relaxed & { proof: Proof }, random);
    while (cluster.pricer.calls < untilCalls && !this.isDone()) {
      if (neighbourhoods.tryOne()) this.best = { years: [...roster.years], score: roster.score };
      if (Date.now() - this.reportedAt >= REPORT_MILLISECONDS) this.report();
    }
  }

  private report(): void {
    this.context.report({ best: this.best, bound: this.bound });
    this.reportedAt = Date.now();
  }
}

export function runBranchTask(task: BranchTask, context: TaskContext): Report {
  return new ClusterSearch(context).branch(task);
}

export function runSearchTask(task: SearchTask, context: TaskContext): Report {
  return new ClusterSearch(context).run(task);
}
