import {
  applyChanges,
  type Change,
  parseProblem,
  type Plan,
  type Problem,
  verifyPlan,
  withPreviousStarts,
} from "@leaveplan/domain";
import { solve } from "@leaveplan/solver";
import { describe, expect, it, type TestContext } from "vitest";
import { sharedJson } from "../packages/domain/test/support/shared.ts";

// Runs stop on their gap, so that a loaded machine gives the same plans.
async function planFor(problem: Problem, start?: Plan): Promise<Plan> {
  const result = await solve(problem, { timeLimitSeconds: 600 }, { threads: 0, start });
  if (result.status !== "planned") throw new Error(`No plan: ${result.status}`);
  return result.plan;
}

let published: Promise<Plan> | undefined;

async function airline(context: TestContext) {
  const problem = parseProblem(sharedJson(context, "data/airline/problem.json"));
  return { problem, plan: await (published ??= planFor(problem)) };
}

describe("the airline's plan", () => {
  it("has an outcome for all 4,567 requests, and a reason for each that is not granted", async (context) => {
    const { problem, plan } = await airline(context);
    const asked = problem.employees.flatMap(({ id, requests }) => requests.map(({ month }) => `${id} ${month}`));
    expect(asked).toHaveLength(4_567);
    expect(plan.requests.map(({ employee, month }) => `${employee} ${month}`)).toEqual(asked);
    const refused = plan.requests.filter(({ outcome }) => outcome !== "granted");
    expect(refused).toHaveLength(4_567 - plan.totals.granted);
    expect(plan.requests.filter(({ reason }) => reason?.message)).toEqual(refused);
  });

  it("keeps 98% of its starts when one in 40 has leave fixed and another loses October", async (context) => {
    const { problem, plan } = await airline(context);
    const changes = problem.employees.flatMap(({ id }, index): Change[] => {
      if (index % 40 === 20) return [{ type: "updateEmployee", id, set: { blockedMonths: [10] } }];
      if (index % 40 !== 0) return [];
      const own = plan.leaves.filter(({ employee }) => employee === id);
      const fixedLeaves = own.map(({ month, hours, carryHours }) => ({ month, hours, carryHours }));
      return [{ type: "updateEmployee", id, set: { fixedLeaves } }];
    });
    const changed = withPreviousStarts(applyChanges(problem, changes), plan.leaves);
    const replan = await planFor(changed, plan);
    expect(verifyPlan(changed, replan).violations).toEqual([]);
    expect(replan.totals.keptStarts / plan.leaves.length).toBeGreaterThanOrEqual(0.98);
    expect(replan.moved.length).toBeGreaterThan(0);
  });
});
