import { parentPort } from "node:worker_threads";
import { loadHighs } from "../lp/highs.ts";
import { type Order, runTask } from "../tasks/run-task.ts";
import type { FromThread } from "./messages.ts";

function send(message: FromThread): void {
  parentPort?.postMessage(message);
}

await loadHighs();
parentPort?.on("message", (order: Order) => {
  try {
    send({ type: "done", report: runTask(order, (report) => send({ type: "report", report })) });
  } catch (error) {
    // Left uncaught, an abort in HiGHS would print its whole minified source.
    send({ type: "failed", message: error instanceof Error ? error.message : String(error) });
  }
});
