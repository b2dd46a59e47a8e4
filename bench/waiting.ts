// The waits that a planner sits through, by date: a large run, one stopped early, one huge cluster, and a re-plan.
import { setTimeout as pause } from "node:timers/promises";
import type { DatedJob, DatedPlan, DatedProblem, DatedSettings } from "@leaveplan/domain/dated";
import { startStack } from "../test/support/stack.ts";
import { type DatedSolve, isValid, scenario, solveOnce } from "./dated/cases.ts";
import { call, upload } from "./service/client.ts";
import { percent, seconds, table, verdict, whole } from "./solver/table.ts";

const RUNS = 3;
const REPLANS = 9;

function median<Run extends { seconds: number }>(runs: Run[]): Run {
  return runs.toSorted((one, other) => one.seconds - other.seconds)[runs.length >> 1];
}

function medianRun(problem: DatedProblem, settings: DatedSettings = {}, flags: string[] = []): DatedSolve {
  return median(Array.from({ length: RUNS }, () => solveOnce(problem, settings, flags)));
}

const yardstick = medianRun(scenario("office", 1, 24), {
  method: "compact",
  targetGap: 0,
  timeLimitSeconds: 600,
}).seconds;
console.log(`D = ${seconds(yardstick)}`);
const row = table("Run", "Time", "÷ D", "Score", "Gap", "Memory", "Valid");

function measure(name: string, problem: DatedProblem, settings?: DatedSettings, flags?: string[]): DatedSolve {
  const run = medianRun(problem, settings, flags);
  const { score = NaN, gap = NaN } = run.plan ?? {};
  const times = [seconds(run.seconds), (run.seconds / yardstick).toFixed(2)];
  row(
    name,
    ...times,
    score.toFixed(2),
    percent(gap),
    `${whole(run.megabytes)} MB`,
    verdict(isValid(problem, run.plan)),
  );
  return run;
}

const airline = scenario("airline");
measure("airline", airline);
measure("airline, limited to 0.3 D", airline, { timeLimitSeconds: 0.3 * yardstick });
const hospital = scenario("hospital", 1, 25_000);
const [two, one] = ["2", "1"].map((threads) =>
  measure(`hospital of 25,000, --threads ${threads}`, hospital, { timeLimitSeconds: 300 }, ["--threads", threads]),
);

/** From submission to the plan in hand. */
async function solveOn(url: string, request: object): Promise<{ id: string; plan: DatedPlan; seconds: number }> {
  const began = performance.now();
  const { id } = await call<DatedJob>(`${url}/v1/jobs`, request);
  while (!(await call<DatedJob>(`${url}/v1/jobs/${id}`)).finishedAt) await pause(20);
  return { id, plan: await call(`${url}/v1/jobs/${id}/plan`), seconds: (performance.now() - began) / 1000 };
}

const stack = await startStack({ workers: 1 });
try {
  const office = scenario("office");
  const { id: datasetId } = await upload(stack.url, Buffer.from(JSON.stringify(office)));
  const first = await solveOn(stack.url, { datasetId });
  const replans = [];
  // A planner pins a declined wish, which pushes a colleague out.
  const declined = first.plan.requests.filter(
    ({ reason, days }) => reason?.code === "maxAway" && !reason.lasting && !days,
  );
  for (const { employee: id, start, end } of declined.slice(0, REPLANS)) {
    const fixedLeaves = [
      ...(office.employees.find((employee) => employee.id === id)?.fixedLeaves ?? []),
      { start, end },
    ];
    const changes = [{ type: "updateEmployee", id, set: { fixedLeaves } }];
    replans.push(await solveOn(stack.url, { datasetId, basedOn: first.id, changes }));
  }
  const { plan, seconds: taken } = median(replans);
  row(
    "office, re-planned on a service",
    `${taken.toFixed(2)} s`,
    (taken / yardstick).toFixed(3),
    plan.score.toFixed(2),
    percent(plan.gap),
    "",
    "",
  );
} finally {
  await stack.stop();
}

const isSame = JSON.stringify(one.plan?.leaves) === JSON.stringify(two.plan?.leaves);
console.log(
  `\nTwo threads are ${(one.seconds / two.seconds).toFixed(2)} times as fast as one. Same plan: ${verdict(isSame)}`,
);
