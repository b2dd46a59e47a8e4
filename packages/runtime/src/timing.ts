import { setTimeout as sleep } from "node:timers/promises";

/** Waits, but no longer than until `signal` aborts. Never rejects. */
export async function pause(milliseconds: number, signal?: AbortSignal): Promise<void> {
  await sleep(milliseconds, undefined, { signal }).catch(() => {});
}

/** Rejects if `work` takes too long. The work itself goes on. */
export async function withinTime<T>(milliseconds: number, work: Promise<T>): Promise<T> {
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<never>((_, reject) => {
    timer = setTimeout(() => reject(Object.assign(new Error("timed out"), { code: "ETIMEDOUT" })), milliseconds);
  });
  try {
    return await Promise.race([work, late]);
  } finally {
    clearTimeout(timer);
  }
}

/** Runs `step` now and after each pause until `signal` aborts. Of a run of failures, only the first is reported. */
export async function repeat(
  milliseconds: number,
  signal: AbortSignal,
  step: () => Promise<void>,
  onFailure: (error: unknown) => void,
): Promise<void> {
  let failing = false;
  while (!signal.aborted) {
    try {
      await step();
      failing = false;
    } catch (error) {
      if (!failing && !signal.aborted) onFailure(error);
      failing = true;
    }
    await pause(milliseconds, signal);
  }
}
