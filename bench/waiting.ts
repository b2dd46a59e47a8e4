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

const [small, airline, hospital] = [scenario("office", 1, 24), scenario("airline"), scenario("hospital", 1, 25_000)];
const taken = new Map<string, { problem: DatedProblem; runs: DatedSolve[] }>();

function measure(name: string, problem: DatedProblem, settings?: DatedSettings, flags?: string[]): DatedSolve {
  const run = solveOnce(problem, settings, flags);
  taken.set(name, { problem, runs: [...(taken.get(name)?.runs ?? []), run] });
  return run;
}

// They take turns, since the machine's speed drifts.
for (let turn = 0; turn < RUNS; turn++) {
  const plain = measure("D", small, { method: "compact", targetGap: 0, timeLimitSeconds: 600 });
  measure("airline", airline);
  measure("airline, limited to 0.3 D", airline, { timeLimitSeconds: 0.3 * plain.seconds });
  for (const threads of ["2", "1"])
    measure(`hospital, --threads ${threads}`, hospital, { timeLimitSeconds: 300 }, ["--threads", threads]);
}

const [yardstick, two, one] = ["D", "hospital, --threads 2", "hospital, --threads 1"].map((name) =>
  median(taken.get(name)!.runs),
);
const row = table("Run", "Time", "÷ D", "Score", "Gap", "Memory", "Valid");
for (const [name, { problem, runs }] of taken) {
  const { plan, seconds: time, megabytes } = median(runs);
  const { score = NaN, gap = NaN } = plan ?? {};
  const times = [seconds(time), (time / yardstick.seconds).toFixed(2)];
  row(name, ...times, score.toFixed(2), percent(gap), `${whole(megabytes)} MB`, verdict(isValid(problem, plan)));
}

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
  const { plan, seconds: time } = median(replans);
  row(
    "office, re-planned on a service",
    `${time.toFixed(2)} s`,
    (time / yardstick.seconds).toFixed(3),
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
