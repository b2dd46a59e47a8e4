import type { JobQueue } from "@leaveplan/queue";
import type { Logger } from "@leaveplan/runtime";
import type { Database } from "@leaveplan/store";
import type { ApiEnvironment } from "./configuration.ts";
import type { TaskPool } from "./tasks/task-pool.ts";

export interface ApiContext {
  environment: ApiEnvironment;
  database: Database;
  queue: JobQueue;
  tasks: TaskPool;
  log: Logger;
  /** Aborts when the API is asked to stop. */
  stopping: AbortSignal;
}
