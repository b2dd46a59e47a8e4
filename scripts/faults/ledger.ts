import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { isFinished, type Job, type Page } from "@leaveplan/domain";
import type { ServiceClient } from "../../apps/cli/src/client/service-client.ts";

function endingOf({ status, attempts, finishedAt, summary }: Job): string {
  return `${status} on attempt ${attempts} at ${finishedAt} with score ${summary?.score}`;
}

/** Remembers how each job was first seen to end, and notes any that is later seen otherwise. */
export class Ledger {
  readonly endings = new Map<string, string>();
  readonly faults = new Set<string>();

  async look(client: ServiceClient): Promise<Job[]> {
    const jobs: Job[] = [];
    for (let cursor: string | null = ""; cursor !== null;) {
      const page: Page<Job> = await client.json(
        `/v1/jobs?limit=100${cursor && `&cursor=${encodeURIComponent(cursor)}`}`,
      );
      jobs.push(...page.items);
      cursor = page.nextCursor;
    }
    for (const job of jobs) {
      const first = this.endings.get(job.id);
      if (first === undefined && isFinished(job.status)) this.endings.set(job.id, endingOf(job));
      else if (first !== undefined && first !== endingOf(job))
        this.faults.add(`${job.id}: ${first}, then ${endingOf(job)}`);
    }
    return jobs;
  }

  /** A worker logs "job finished" only when its write counted, so a second such line is a second ending. */
  readWorkerLogs(folder: string): number {
    const finished = readdirSync(folder)
      .filter((name) => name.startsWith("worker-"))
      .flatMap((name) => readFileSync(join(folder, name), "utf8").split("\n"))
      .filter((line) => line.includes('"job finished"'))
      .map((line): string => JSON.parse(line).jobId);
    for (const id of finished.filter((jobId, index) => finished.indexOf(jobId) !== index)) {
      this.faults.add(`${id}: finished by two attempts`);
    }
    return finished.length;
  }
}
