import type { ResolvedDatedSettings } from "@leaveplan/domain/dated";
import type { Task } from "../tasks/run-task.ts";
import type { ClusterState } from "./cluster-state.ts";

const FIRST = { epochs: 6, effort: 10 };
const LATER = { epochs: 3, effort: 30, mostDoublings: 6 };
/** HiGHS is slow to start but can prove what the LP cannot, so it gets more of a cluster the longer that resists. */
const MILP = { fromRound: 4, options: 1_500, nodes: 50, mostOptions: 100_000 };
const MOST_TO_BRANCH = 80;
const FRUITLESS_ROUNDS_A_MINUTE = 7;

/** A longer time limit allows more fruitless rounds. */
export function isWorthSearching(state: ClusterState, { timeLimitSeconds, method }: ResolvedDatedSettings): boolean {
  if (state.gap === 0) return false;
  if (method === "compact") return state.rounds === 0;
  return state.fruitlessRounds < FRUITLESS_ROUNDS_A_MINUTE + Math.max(0, Math.log2(timeLimitSeconds / 60));
}

/** The tasks of a cluster's next round. `isAlone` is true if it is the only cluster that is searched. */
export function tasksFor(
  { rounds, cluster, known }: ClusterState,
  { method, rules }: ResolvedDatedSettings,
  isAlone: boolean,
): Task[] {
  if (method === "compact") return [{ type: "milp" }];
  if (rounds < 0) return [{ type: "search", ...FIRST, isRough: true }];
  if (rounds === 0) return [{ type: "search", ...FIRST, epochs: FIRST.epochs - (known.lp?.relaxed.epochs ?? 0) }];
  const effort = LATER.effort * 2 ** Math.min(rounds - 1, LATER.mostDoublings);
  const tasks: Task[] = [{ type: "search", epochs: LATER.epochs * rounds, effort }];
  // With requests alone the plain MILP is small and tight.
  const growth = rules.requestsOnly ? rounds + 2 : rounds - MILP.fromRound;
  if (growth >= 0) {
    const mostOptions = Math.min(MILP.mostOptions, MILP.options * 2 ** growth);
    tasks.push({ type: "milp", mostOptions, mostNodes: MILP.nodes * 4 ** Math.min(growth, 10) });
  }
  if (cluster.people.length <= MOST_TO_BRANCH) tasks.push({ type: "branch", effort: 3 * effort });
  else if (isAlone) tasks.push({ type: "search", epochs: 0, effort });
  return tasks;
}
