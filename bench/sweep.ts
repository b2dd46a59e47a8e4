// A sweep of c from 1 to 0.90, each point started from the last, beside the same points solved cold.
import type { Plan } from "@leaveplan/domain";
import { Solver, type SolveResult, solve } from "@leaveplan/solver";
import { isValid, mainCase } from "./solver/cases.ts";
import { percent, seconds, table, verdict, whole } from "./solver/table.ts";

const COVERAGES = Array.from({ length: 11 }, (_, step) => (100 - step) / 100);

type Point = { plan: Plan; seconds: number };

async function timePoints(solveAt: (coverage: number, last?: Plan) => Promise<SolveResult>): Promise<Point[]> {
  const points: Point[] = [];
  for (const coverage of COVERAGES) {
    const startedAt = performance.now();
    const result = await solveAt(coverage, points.at(-1)?.plan);
    if (result.status !== "planned") throw new Error(`No plan at c = ${coverage}`);
    points.push({ plan: result.plan, seconds: (performance.now() - startedAt) / 1000 });
  }
  return points;
}

async function onOneSolver(startsFromLast: boolean): Promise<Point[]> {
  const solver = new Solver();
  const points = await timePoints((coverage, last) =>
    solver.solve(problem, { coverage }, { start: startsFromLast ? last : undefined }),
  );
  await solver.close();
  return points;
}

const { name, problem } = mainCase();
const cold = await timePoints((coverage) => solve(problem, { coverage }));
const sameThreads = await onOneSolver(false);
const swept = await onOneSolver(true);

const row = table(`c, ${name}`, "Score", "Gap", "Never falls", "Valid", "Swept", "Cold", "Cold on kept threads");
swept.forEach(({ plan, seconds: taken }, point) => {
  const neverFalls = verdict(plan.score >= (swept[point - 1]?.plan.score ?? -Infinity));
  const times = [taken, cold[point].seconds, sameThreads[point].seconds].map(seconds);
  row(plan.coverage, whole(plan.score), percent(plan.gap), neverFalls, verdict(isValid(problem, plan)), ...times);
});
const [sweptTotal, coldTotal, keptTotal] = [swept, cold, sameThreads].map((points) =>
  points.reduce((sum, point) => sum + point.seconds, 0),
);
row("All", "", "", "", "", seconds(sweptTotal), seconds(coldTotal), seconds(keptTotal));
console.log(
  `\nSwept ÷ cold: ${(sweptTotal / coldTotal).toFixed(2)}. Swept ÷ cold on kept threads: ${(sweptTotal / keptTotal).toFixed(2)}.`,
);
