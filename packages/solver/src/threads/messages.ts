import type { Order } from "../tasks/run-task.ts";
import type { Report } from "../tasks/state.ts";

export type ToThread = Order;

export type FromThread =
  { type: "report"; report: Report } | { type: "done"; report: Report } | { type: "failed"; message: string };
