import { InputError, LimitError } from "@leaveplan/domain";
import { serveParent } from "@leaveplan/runtime";
import { firstFaults } from "../first-faults.ts";
import type { TaskReply, TaskRequest } from "./protocol.ts";
import { TASKS } from "./tasks.ts";

serveParent<TaskRequest, TaskReply>(() => async ({ name, input }) => {
  try {
    return { output: await TASKS[name](input as never) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { faults: firstFaults(error.faults), pastLimit: error instanceof LimitError };
  }
});
