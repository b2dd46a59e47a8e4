import { once } from "node:events";
import { reasonFor } from "../failure.ts";
import type { OutputFlags } from "../program/flags.ts";
import { planExampleOnce, showExampleYear } from "../stack/first-example.ts";
import { type Stack, type StackOptions, startStack } from "../stack/stack.ts";
import { interruptSignal } from "../terminal/interrupts.ts";
import { printResult, say } from "../terminal/output.ts";

interface UpFlags extends StackOptions, OutputFlags {
  example?: boolean;
}

/** A program that forks `up` takes the stack with it when it ends. */
function stopSignal(): AbortSignal {
  const controller = new AbortController();
  interruptSignal().addEventListener("abort", () => controller.abort());
  process.once("disconnect", () => controller.abort());
  if (process.send && !process.connected) controller.abort();
  process.channel?.unref();
  return controller.signal;
}

export async function run(flags: UpFlags): Promise<void> {
  const signal = stopSignal();
  const stopRequested = signal.aborted ? Promise.resolve() : once(signal, "abort");
  let stack: Stack;
  try {
    stack = await startStack(flags, signal, say);
  } catch (error) {
    if (signal.aborted) return say("Stopped.");
    throw error;
  }

  const { url, folder, queue } = stack;
  printResult(flags, { url, dataDir: folder.root, queue }, () => `leaveplan is ready at ${url} (Ctrl-C stops it)`);
  if (flags.example) {
    showExampleYear(stack, flags, signal)
      .then(() => planExampleOnce(stack, flags, signal))
      .catch((error: unknown) => {
        if (!signal.aborted) say(`The example could not be planned: ${reasonFor(error)}`);
      });
  }
  await stopRequested;
  say("Stopping. Unfinished jobs go on at the next start.");
  await stack.stop();
  say("Stopped.");
}
