import { withinTime } from "@leaveplan/runtime";
import { readStatistics } from "@leaveplan/store";
import { collectDefaultMetrics, Gauge, Histogram, Registry } from "prom-client";
import type { ApiContext } from "../context.ts";

const READ_LIMIT_MS = 3_000;

export interface Metrics {
  requestSeconds: Histogram<"method" | "route" | "status">;
  contentType: string;
  render(): Promise<string>;
}

/** The figures on jobs come from the database, so every API reports the same ones and workers need no scraping. */
export function createMetrics({ database, queue, tasks }: ApiContext): Metrics {
  const registry = new Registry();
  const registers = [registry];
  collectDefaultMetrics({ register: registry });
  const gauge = (name: string, help: string, labelNames: string[] = []): Gauge =>
    new Gauge({ name: `leaveplan_${name}`, help, labelNames, registers });

  const dependencyUp = gauge("dependency_up", "1 if the database, or the queue, answers", ["dependency"]);
  const jobs = gauge("jobs", "Stored jobs", ["status"]);
  const failedAttempts = gauge("failed_attempts", "Attempts of stored jobs that crashed or lost their worker");
  const longestWait = gauge("longest_wait_seconds", "How long the oldest queued job has waited since its start time");
  const databaseBytes = gauge("database_bytes", "Size of the database");
  const fileTasks = gauge("file_tasks", "Uploads, workbooks and checks that are in progress or waiting");

  async function readDatabase(): Promise<void> {
    const statistics = await withinTime(READ_LIMIT_MS, readStatistics(database));
    for (const [status, count] of Object.entries(statistics.jobs)) jobs.set({ status }, count);
    failedAttempts.set(statistics.failedAttempts);
    longestWait.set(statistics.longestWaitSeconds);
    databaseBytes.set(statistics.databaseBytes);
  }

  return {
    requestSeconds: new Histogram({
      name: "leaveplan_http_request_duration_seconds",
      help: "Time to answer a request",
      labelNames: ["method", "route", "status"],
      buckets: [0.005, 0.025, 0.1, 0.5, 2, 10, 60],
      registers,
    }),
    contentType: registry.contentType,
    async render() {
      const [stored, queued] = await Promise.allSettled([readDatabase(), queue.ping()]);
      dependencyUp.set({ dependency: "database" }, Number(stored.status === "fulfilled"));
      dependencyUp.set({ dependency: "queue" }, Number(queued.status === "fulfilled"));
      // Better no figure than a stale one.
      if (stored.status === "rejected") {
        jobs.reset();
        for (const stale of [failedAttempts, longestWait, databaseBytes]) stale.remove({});
      }
      fileTasks.set(tasks.reserved);
      return registry.metrics();
    },
  };
}
