import { sum } from "@leaveplan/domain/common";
import { runUntil } from "../../common/lp/deadline.ts";
import { seededRandom } from "../../common/random.ts";
import { Cluster, type ClusterSource } from "../clusters/cluster.ts";
import { THOROUGH } from "../pricing/pricer.ts";
import { breakTies } from "../rounding/break-ties.ts";
import { Roster } from "../rounding/roster.ts";
import { type MilpTask, runMilpTask } from "./milp-task.ts";
import { type BranchTask, runBranchTask, runSearchTask, type SearchTask } from "./search-task.ts";
import { candidateOf, runStartTask, type StartTask } from "./start-task.ts";
import type { Candidate, Report, TaskContext } from "./state.ts";

export type Task = StartTask | SearchTask | BranchTask | MilpTask | LimitsTask | { type: "breakTies" };

/** Reports as `bound` the most that a shard's years are worth at these costs, which are by the whole's cells. */
interface LimitsTask {
  type: "limits";
  costs: Float64Array;
  /** By member. */
  pools: number[];
}

/** A task with all that it depends on. Short of the deadline, the same order always gives the same report. */
export interface DatedOrder {
  model: "dated";
  task: Task;
  source: ClusterSource;
  known: Report;
  seeds: number[];
  targetGap: number;
  deadline: number;
}

/** A pass can run into a quota that was not yet known. The next knows it. */
const MOST_TIE_PASSES = 4;

function runTieTask({ cluster, known, random }: TaskContext): Report {
  let best = known.best as Candidate;
  for (let pass = 0, rows = -1; pass < MOST_TIE_PASSES && rows < cluster.quotas.count; pass++) {
    rows = cluster.quotas.count;
    const found = candidateOf(new Roster(cluster, breakTies(cluster, best.years, random)));
    if (found && found.score > best.score - 1e-6) best = found;
  }
  return { best };
}

function runLimitsTask({ costs, pools }: LimitsTask, { cluster, known }: TaskContext): Report {
  const own = new Float64Array(cluster.quotas.attendance.days);
  const limits = cluster.members.map(({ person: { calendar } }, member) => {
    for (let day = 0; day < own.length; day++)
      own[day] = calendar.scheduled[day] ? costs[pools[member] * own.length + day] : 0;
    return cluster.bestYear(member, own, known.best!.years[member], THOROUGH).limit;
  });
  return { bound: sum(limits) };
}

function perform(task: Task, context: TaskContext): Report {
  if (task.type === "limits") return runLimitsTask(task, context);
  if (task.type === "start") return runStartTask(task, context);
  if (task.type === "search") return runSearchTask(task, context);
  if (task.type === "branch") return runBranchTask(task, context);
  return task.type === "milp" ? runMilpTask(task, context) : runTieTask(context);
}

export function runDatedTask(order: DatedOrder, report: (found: Report) => void): Report {
  const { task, source, known, seeds, targetGap, deadline } = order;
  const work = (): Report =>
    perform(task, {
      cluster: new Cluster(source, known.lp?.sets),
      known,
      targetGap,
      random: seededRandom(...seeds),
      report,
    });
  return runUntil(deadline, work) ?? { ranOutOfTime: true };
}
