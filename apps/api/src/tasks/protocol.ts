import type { Fault } from "@leaveplan/domain";
import type { TASKS } from "./tasks.ts";

export type TaskName = keyof typeof TASKS;
export type TaskInput<Name extends TaskName> = Parameters<(typeof TASKS)[Name]>[0];
export type TaskOutput<Name extends TaskName> = Awaited<ReturnType<(typeof TASKS)[Name]>>;

export interface TaskRequest {
  name: TaskName;
  input: unknown;
}

export type TaskReply = { output: unknown } | { faults: Fault[]; pastLimit: boolean };
