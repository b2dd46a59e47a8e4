import { InputError, LimitError } from "@leaveplan/domain";
import { serveParent } from "@leaveplan/runtime";
import type { TaskReply, TaskRequest } from "./protocol.ts";
import { TASKS } from "./tasks.ts";

/** A file can hold a million faults; passing them all on would stall the API and help nobody. */
const MOST_FAULTS = 1_000;

serveParent<TaskRequest, TaskReply>(() => async ({ name, input }) => {
  try {
    return { output: await TASKS[name](input as never) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const faults = error.faults.slice(0, MOST_FAULTS);
    if (error.faults.length > MOST_FAULTS)
      faults.push({ message: `and ${error.faults.length - MOST_FAULTS} more faults` });
    return { faults, pastLimit: error instanceof LimitError };
  }
});
