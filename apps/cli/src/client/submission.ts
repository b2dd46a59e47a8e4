import { existsSync, statSync } from "node:fs";
import { basename, resolve } from "node:path";
import { type AnyBatch, type AnyDataset, type AnyJob } from "@leaveplan/domain";
import { EXIT, type ExitCode } from "../failure.ts";
import { BadInput, reading } from "../files/bad-input.ts";
import { loadInput } from "../files/inputs.ts";
import type { ResultFile } from "../files/output-file.ts";
import { readBytes } from "../files/read-bytes.ts";
import type { WaitFlags } from "../program/flags.ts";
import { describeInput } from "../reports/input.ts";
import { printable, printResult } from "../terminal/output.ts";
import { formatCount } from "../terminal/words.ts";
import { deliver } from "./delivery.ts";
import { Refusal } from "./refusal.ts";
import { isBatch, looksLikeId, type ServiceClient } from "./service-client.ts";
import { Dialogue } from "./dialogue.ts";

const LONGEST_NAME = 200;

export interface Submission {
  file: string;
  /** What to blame for faults in the request. */
  source: string;
  output: ResultFile | undefined;
  create(client: ServiceClient, dataset: AnyDataset): Promise<AnyJob | AnyBatch>;
}

async function blaming<Result>(source: string, request: Promise<Result>): Promise<Result> {
  try {
    return await request;
  } catch (error) {
    const faults = error instanceof Refusal && error.exitCode === EXIT.badInput ? error.problem?.errors : undefined;
    throw faults?.length ? new BadInput(source, faults) : error;
  }
}

async function upload(client: ServiceClient, file: string): Promise<AnyDataset> {
  const name = printable(basename(resolve(file)).replaceAll("\n", " ")).slice(-LONGEST_NAME);
  if (!existsSync(file) || !statSync(file).isDirectory()) {
    return blaming(file, client.upload(await reading(file, () => readBytes(file)), name));
  }
  // A folder cannot be sent, so it is read here. Only this reading knows which cells its warnings are about.
  const { problem, warnings } = await loadInput(file);
  const dataset = await blaming(file, client.upload(Buffer.from(JSON.stringify(problem)), name));
  return Object.assign(dataset, { warnings });
}

function isStored(file: string): boolean {
  return looksLikeId(file) && !existsSync(file);
}

/** `file` is uploaded, unless it is the id of a dataset. */
export function datasetFrom(client: ServiceClient, file: string): Promise<AnyDataset> {
  return isStored(file) ? client.json<AnyDataset>(`/v1/datasets/${file}`) : upload(client, file);
}

/** Uploads the file, creates the job or batch, and then prints its id or waits for it. */
export async function submitAndFollow(
  { file, source, output, create }: Submission,
  flags: WaitFlags,
): Promise<ExitCode> {
  const wait = flags.wait || output !== undefined;
  const dialogue = new Dialogue({ ...flags, wait });
  const { client, display } = dialogue;
  const dataset = await datasetFrom(client, file);
  display.note(`Dataset ${dataset.id}: ${describeInput(dataset)}`);

  const work = await blaming(source, create(client, dataset)).catch(async (error: unknown) => {
    // Nothing was accepted, so staff data that was uploaded only for it should not stay behind.
    const refused = error instanceof BadInput || (error instanceof Refusal && error.status < 500);
    if (refused && !isStored(file))
      await client.bytes(`/v1/datasets/${dataset.id}`, { method: "DELETE" }).catch(() => {});
    throw error;
  });
  const what = isBatch(work) ? `Batch of ${formatCount(work.jobs.length, "job")}` : "Job";
  display.note(`${what} queued: ${client.pageOf(work)}`);
  if (wait) return deliver(client, await dialogue.wait(work), output, flags);
  printResult(flags, work, ({ id }) => id);
  return EXIT.done;
}
