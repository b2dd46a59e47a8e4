// A night's batch on two workers: its time, the memory of each role as it goes, and the database's growth.
// Usage: npx tsx bench/batch.ts [--scenarios 200] [--employees N]
import { parseArgs } from "node:util";
import type { Batch, BatchHeading, BatchSpec, Change, Page } from "@leaveplan/domain";
import { pause } from "@leaveplan/runtime";
import { startStack } from "../test/support/stack.ts";
import { benchmarkWorkbook, call, upload } from "./service/client.ts";
import { type MemoryByRole, memoryByRole } from "./service/process-memory.ts";

const WORKERS = 2;
const STAGES = 5;
const MEGABYTE = 1024 * 1024;

const { values: options } = parseArgs({
  options: { scenarios: { type: "string", default: "200" }, employees: { type: "string" } },
});
const scenarioCount = Number(options.scenarios);

/** What a planner asks of each qualification in turn: more people, less demand, more demand. No two are alike. */
function whatIfs(qualifications: string[]): BatchSpec["scenarios"] {
  return Array.from({ length: scenarioCount }, (_, index) => {
    const qualification = qualifications[index % qualifications.length];
    const round = Math.floor(index / qualifications.length);
    const size = 1 + Math.floor(round / 3);
    const questions: Change[] = [
      { type: "addEmployees", count: size, monthlyHours: 80, qualifications: [qualification] },
      { type: "scaleDemand", factor: 1 - size / 200, qualification },
      { type: "scaleDemand", factor: 1 + size / 200, qualification, months: [7, 8] },
    ];
    return { name: `Scenario ${index + 1}`, changes: [questions[round % 3]] };
  });
}

async function databaseBytes(url: string): Promise<number> {
  const metrics = await (await fetch(`${url}/metrics`)).text();
  return Number(/^leaveplan_database_bytes (\S+)$/m.exec(metrics)?.[1]);
}

interface Sample extends MemoryByRole {
  finished: number;
  seconds: number;
  grownBytes: number;
}

/** One row for each fifth of the batch, with the highest memory seen during it. */
function stageRows(samples: Sample[]): Record<string, number>[] {
  const stageOf = ({ finished }: Sample): number => Math.max(1, Math.ceil((finished * STAGES) / scenarioCount));
  return [...new Set(samples.map(stageOf))].map((stage) => {
    const within = samples.filter((sample) => stageOf(sample) === stage);
    const peak = (field: keyof Sample): number => Math.max(...within.map((sample) => sample[field]));
    return {
      "jobs done": peak("finished"),
      seconds: Math.round(peak("seconds")),
      "API MB": peak("api"),
      "workers MB": peak("workers"),
      "solvers MB": peak("solvers"),
      "database +MB": Number((peak("grownBytes") / MEGABYTE).toFixed(1)),
    };
  });
}

const workbook = await benchmarkWorkbook(options.employees === undefined ? undefined : Number(options.employees));
const stack = await startStack({ workers: WORKERS });
try {
  const { url } = stack;
  const dataset = await upload(url, workbook.bytes);
  const scenarios = whatIfs(dataset.summary.capacity.map(({ qualification }) => qualification));
  const bytesBefore = await databaseBytes(url);
  const began = performance.now();
  const { id } = await call<Batch>(`${url}/v1/batches`, { datasetId: dataset.id, scenarios });

  const samples: Sample[] = [];
  for (let unfinished = scenarioCount; unfinished > 0;) {
    await pause(1_000);
    const [{ counts }] = (await call<Page<BatchHeading>>(`${url}/v1/batches?limit=1`)).items;
    unfinished = counts.queued + counts.running;
    const seconds = (performance.now() - began) / 1000;
    const grownBytes = (await databaseBytes(url)) - bytesBefore;
    samples.push({ finished: scenarioCount - unfinished, seconds, grownBytes, ...memoryByRole() });
  }

  const { counts, jobs } = await call<Batch>(`${url}/v1/batches/${id}`);
  const { seconds, grownBytes } = samples[samples.length - 1];
  const worstGap = Math.max(...jobs.map((job) => job.summary?.gap ?? 0));
  console.log(`${scenarioCount} scenarios on the ${workbook.name}, with ${WORKERS} workers.`);
  console.table(stageRows(samples));
  console.log(`Succeeded ${counts.succeeded}, infeasible ${counts.infeasible}, failed ${counts.failed}.`);
  console.log(`Worst gap ${(worstGap * 100).toFixed(4)}%.`);
  console.log(
    `A scenario took ${(seconds / scenarioCount).toFixed(2)} s and ${Math.round(grownBytes / scenarioCount / 1024)} kB.`,
  );
  if (counts.failed > 0) process.exitCode = 1;
} finally {
  await stack.stop();
}
