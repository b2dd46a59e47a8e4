import type { Order } from "../tasks/run-task.ts";
import type { Report } from "../tasks/state.ts";

/** Somewhere to run tasks. */
export interface Runner {
  /** How many tasks can run at once. */
  readonly threads: number;
  /** `onReport` receives what the task finds before it ends. */
  run(order: Order, onReport: (report: Report) => void): Promise<Report>;
  /** Drops every unfinished task; their promises never settle. */
  abandon(): void;
  close(): Promise<void>;
}
