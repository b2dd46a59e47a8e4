import type { Report } from "../tasks/state.ts";

export type FromThread =
  { type: "report"; report: Report } | { type: "done"; report: Report } | { type: "failed"; message: string };
