import type { JobQueue } from "@leaveplan/queue";
import type { Logger } from "@leaveplan/runtime";
import type { Database } from "@leaveplan/store";
import type { WorkerEnvironment } from "./configuration.ts";

export interface WorkerContext {
  environment: WorkerEnvironment;
  database: Database;
  queue: JobQueue;
  log: Logger;
  /** Aborts when the worker is asked to stop. */
  stopping: AbortSignal;
}
