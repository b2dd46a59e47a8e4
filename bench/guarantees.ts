// That runs keep their time limits, and that the number of threads changes the time but not the plan.
import { isDeepStrictEqual } from "node:util";
import type { Settings } from "@leaveplan/domain";
import { type Case, hasAirlineData, mainCase, scenario, synthetic } from "./solver/cases.ts";
import { percent, seconds, table, verdict } from "./solver/table.ts";
import { timedSolve } from "./solver/timed-solve.ts";

const MOST_OVERSHOOT_SECONDS = 2;

const main = mainCase();
const linked = hasAirlineData ? scenario("cross-trained") : synthetic(3_000);
const large = hasAirlineData ? scenario("tenfold") : synthetic(24_000);

const limits: [Case, Settings["method"], number[]][] = [
  [main, "decomposed", [1, 2, 4]],
  [main, "compact", [5]],
  [linked, "decomposed", [2, 4]],
  [large, "decomposed", [2, 6, 8]],
  [large, "compact", [10]],
];
const limitRow = table("Problem", "Method", "Limit", "Whole run", "Gap", `Within ${MOST_OVERSHOOT_SECONDS} s`);
for (const [{ name, file }, method, timeLimits] of limits) {
  for (const timeLimitSeconds of timeLimits) {
    const { plan, seconds: taken } = timedSolve(file, { method, timeLimitSeconds, targetGap: 0 });
    const kept = verdict(taken <= timeLimitSeconds + MOST_OVERSHOOT_SECONDS);
    limitRow(name, String(method), `${timeLimitSeconds} s`, seconds(taken), plan ? percent(plan.gap) : "no plan", kept);
  }
}

const threadRow = table("Problem", "1 thread", "2 threads", "4 threads", "Same plan");
for (const { name, file } of [main, linked, large]) {
  const runs = [1, 2, 4].map((threads) => timedSolve(file, {}, ["--threads", String(threads)]));
  const isSame = runs.every(({ plan }) => plan?.stoppedBy === "gap" && isDeepStrictEqual(plan, runs[0].plan));
  threadRow(name, ...runs.map((run) => seconds(run.seconds)), verdict(isSame));
}
