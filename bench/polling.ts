// Status polling from 50 connections: on an idle system, then with a worker solving and an upload in progress.
// Usage: npx tsx bench/polling.ts [--seconds 15] [--employees 24000]
import { Agent, get } from "node:http";
import { parseArgs } from "node:util";
import type { Job, Page } from "@leaveplan/domain";
import { pause } from "@leaveplan/runtime";
import { startStack } from "../test/support/stack.ts";
import { benchmarkWorkbook, call, upload } from "./service/client.ts";

const CONNECTIONS = 50;
const WARM_UP_SECONDS = 3;
const TARGET_RATIO = 5;

const { values: options } = parseArgs({
  options: { seconds: { type: "string", default: "15" }, employees: { type: "string", default: "24000" } },
});
const seconds = Number(options.seconds);

interface Figures {
  requests: number;
  errors: number;
  "median ms": number;
  "p99 ms": number;
  "max ms": number;
}

// The warm-up opens the connections, so that neither round pays for that.
const agent = new Agent({ keepAlive: true, maxSockets: CONNECTIONS });

function succeeds(url: string): Promise<boolean> {
  return new Promise((resolve) => {
    const request = get(url, { agent }, (response) =>
      response.resume().on("close", () => resolve(response.complete && response.statusCode === 200)),
    );
    request.on("error", () => resolve(false));
  });
}

/** Each connection asks again as soon as it has its answer. */
async function poll(url: string, duration: number): Promise<Figures> {
  const end = performance.now() + duration * 1000;
  const times: number[] = [];
  let errors = 0;
  const connection = async (): Promise<void> => {
    for (let began = performance.now(); began < end; began = performance.now()) {
      if (!(await succeeds(url))) errors++;
      times.push(performance.now() - began);
    }
  };
  await Promise.all(Array.from({ length: CONNECTIONS }, connection));
  times.sort((first, second) => first - second);
  const at = (share: number): number => Number(times[Math.floor(share * (times.length - 1))].toFixed(1));
  return { requests: times.length, errors, "median ms": at(0.5), "p99 ms": at(0.99), "max ms": at(1) };
}

async function isSolving(url: string): Promise<boolean> {
  return (await call<Page<Job>>(`${url}/v1/jobs?status=running`)).items.length > 0;
}

const workbook = await benchmarkWorkbook(Number(options.employees));
const stack = await startStack({ workers: 1 });
try {
  const { url } = stack;
  const { id: datasetId } = await upload(url, workbook.bytes);
  const submit = (seed: number): Promise<Job> =>
    call(`${url}/v1/jobs`, { datasetId, settings: { targetGap: 0, timeLimitSeconds: 3_600, seed } });

  // Both rounds poll the same job, so that their answers are of one size.
  const polled = `${url}/v1/jobs/${(await submit(0)).id}`;
  await call(`${polled}/cancel`, {});
  while (await isSolving(url)) await pause(200);
  await poll(polled, WARM_UP_SECONDS);
  const idle = await poll(polled, seconds);

  for (let seed = 1; seed <= 50; seed++) await submit(seed);
  while (!(await isSolving(url))) await pause(200);
  const polling = new AbortController();
  let uploads = 0;
  const uploading = (async () => {
    for (; !polling.signal.aborted; uploads++) await upload(url, workbook.bytes);
  })();
  const [busy] = await Promise.all([poll(polled, seconds).finally(() => polling.abort()), uploading]);
  if (!(await isSolving(url))) throw new Error("the worker ran out of jobs; use more --employees");

  const ratio = busy["p99 ms"] / idle["p99 ms"];
  console.log(`Polling from ${CONNECTIONS} connections for ${seconds} s. Load: a ${workbook.name}.`);
  console.table({ idle, [`solving and uploading (${uploads} done)`]: busy });
  console.log(`99th percentile: ${ratio.toFixed(2)} times the idle one (target: at most ${TARGET_RATIO}, no errors).`);
  if (ratio > TARGET_RATIO || idle.errors + busy.errors > 0) process.exitCode = 1;
} finally {
  agent.destroy();
  await stack.stop();
}
