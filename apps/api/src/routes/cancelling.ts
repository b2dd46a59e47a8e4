import { pause } from "@leaveplan/runtime";

const PATIENCE_MS = 3_000;
const CHECK_MS = 150;

/** Gives a worker a moment to store its best plan, so that the answer to a cancel is nearly always the final state. */
export async function onceStopped<T>(read: () => Promise<T>, hasStopped: (state: T) => boolean): Promise<T> {
  const deadline = Date.now() + PATIENCE_MS;
  for (;;) {
    const state = await read();
    if (hasStopped(state) || Date.now() > deadline) return state;
    await pause(CHECK_MS);
  }
}
