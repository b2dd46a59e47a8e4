// `npm run faults -- SEED [JOBS]`: submits small jobs to three workers while killing every part of the stack and
// failing Redis over, then checks that each accepted job ended exactly once with a valid plan, and that each
// Idempotency-Key made one job. Beside them it books leave, and checks that no booking, mail or webhook is lost.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { exampleProblem, type JobRequest, type Plan, type Problem, verifyPlan } from "@leaveplan/domain";
import { ServiceClient } from "../apps/cli/src/client/service-client.ts";
import { startSentinelGroup } from "../test/support/redis-groups.ts";
import { startStack } from "../test/support/stack.ts";
import { faultsOf, seededRandom, strikeAtRandom } from "./faults/chaos.ts";
import { startMailServer } from "../test/leave-year/support/mail-server.ts";
import { startReceiver } from "../test/leave-year/support/receiver.ts";
import { BookingRun } from "./faults/booking-run.ts";
import { Ledger } from "./faults/ledger.ts";

const [seed = "1", jobsArgument = "200"] = process.argv.slice(2);
const jobCount = Number(jobsArgument);
// Submissions stay only this far ahead of the workers, so that they too go on under fire.
const BACKLOG = 20;
// The last jobs are left in peace, to show that the stack settles by itself.
const SHARE_UNDER_FIRE = 0.95;
const STALL_LIMIT_MS = 180_000;

const random = seededRandom(seed);
const startedAt = Date.now();
const dataDir = mkdtempSync(join(tmpdir(), "leaveplan-faults-"));
const redis = await startSentinelGroup();
const [mail, receiver] = await Promise.all([startMailServer(), startReceiver()]);
// A short lease only shortens the wait for a killed worker's job. All else is as it ships.
const env = { LEAVEPLAN_LEASE_SECONDS: "5", REDIS_URL: redis.url, SMTP_URL: mail.url, ...receiver.variables };
const stack = await startStack({ workers: 3, dataDir, env });
const client = new ServiceClient({ url: stack.url, token: "", patient: true });
const ledger = new Ledger();
const bookings = new BookingRun(client);
await bookings.publish();
console.log(`Seed ${seed}: ${jobCount} jobs, 3 workers, the queue on a Redis with a replica and a Sentinel`);

const problems = new Map<string, Problem>();
for (const employees of [10, 20, 30, 40, 50]) {
  const problem = exampleProblem({ employees, seed: Math.floor(random() * 1e6) });
  problems.set((await client.upload(Buffer.from(JSON.stringify(problem)), `${employees} staff`)).id, problem);
}
const requests = Array.from({ length: jobCount }, (_, index): JobRequest & { name: string } => ({
  datasetId: [...problems.keys()][Math.floor(random() * problems.size)],
  name: `job-${index}`,
  settings: { seed: index, targetGap: 0.01, timeLimitSeconds: 30 },
}));

let watching = true;

/** Twice at once, and once more a little later, on top of the client's own retries. */
async function submitRepeatedly(request: (typeof requests)[number], index: number): Promise<string> {
  const delays = [0, 0, random() * 5_000];
  while (watching && index >= ledger.endings.size + BACKLOG) await sleep(500);
  const send = async (delay: number): Promise<string> => {
    await sleep(delay);
    return (await client.createJob(request, request.name)).id;
  };
  const ids = new Set(await Promise.all(delays.map(send)));
  if (ids.size > 1) ledger.faults.add(`${request.name}: one key made the jobs ${[...ids].join(", ")}`);
  return [...ids][0];
}

async function watchUntilAllEnded(): Promise<void> {
  let changedAt = Date.now();
  while (ledger.endings.size < jobCount && Date.now() - changedAt < STALL_LIMIT_MS) {
    const before = ledger.endings.size;
    await sleep(1_000);
    await ledger.look(client);
    if (ledger.endings.size > before) changedAt = Date.now();
    if (Math.floor(ledger.endings.size / 50) > Math.floor(before / 50)) console.log(`  ${ledger.endings.size} ended`);
  }
  watching = false;
}

try {
  const [accepted, struck] = await Promise.all([
    Promise.all(requests.map(submitRepeatedly)),
    strikeAtRandom(faultsOf(stack, redis), seed, {
      ended: () => ledger.endings.size,
      isOver: () => !watching || ledger.endings.size >= jobCount * SHARE_UNDER_FIRE,
    }),
    watchUntilAllEnded(),
    bookings.keepBooking(seededRandom(`bookings/${seed}`), () => !watching),
  ]);

  const jobs = await ledger.look(client);
  if (jobs.length !== jobCount) ledger.faults.add(`${jobCount} keys made ${jobs.length} jobs`);
  for (const id of accepted) {
    const job = jobs.find((listed) => listed.id === id);
    if (job?.status !== "succeeded") {
      ledger.faults.add(`${id}: ${job?.status ?? "lost"} ${job?.error?.message ?? ""}`);
      continue;
    }
    const { violations } = verifyPlan(problems.get(job.datasetId)!, await client.json<Plan>(`/v1/jobs/${id}/plan`));
    if (violations.length > 0) ledger.faults.add(`${id}: ${violations[0].message}`);
  }
  await ledger.look(client);
  const logged = ledger.readWorkerLogs(join(dataDir, "logs"));

  console.log(`Faults: ${[...struck].map(([name, count]) => `${name} ${count}`).join(", ")}`);
  console.log(
    `Jobs: ${jobs.length} stored, ${logged} endings logged, ${jobs.filter((job) => job.attempts > 1).length} retried`,
  );
  const { faults, summary } = await bookings.audit(mail, receiver, accepted);
  for (const fault of faults) ledger.faults.add(fault);
  console.log(summary);
} catch (error) {
  ledger.faults.add(`the run broke off: ${error}`);
}

await stack.stop();
await redis.stop();
const seconds = Math.round((Date.now() - startedAt) / 1000);
if (ledger.faults.size === 0) {
  rmSync(dataDir, { recursive: true });
  console.log(
    `Passed in ${seconds} s: every job ended once with a valid plan, each key made one job, and no booking or message was lost.`,
  );
} else {
  console.log(
    [`FAILED after ${seconds} s. The logs and the database are in ${dataDir}`, ...ledger.faults].join("\n  "),
  );
}
// Submissions may still be retrying if the run broke off.
process.exit(ledger.faults.size === 0 ? 0 : 1);
