import { setImmediate as nextTurn } from "node:timers/promises";
import { loadHighs } from "../lp/highs.ts";
import { type Order, runTask } from "../tasks/run-task.ts";
import type { Report } from "../tasks/state.ts";
import type { Runner } from "./runner.ts";

/** Runs tasks on the calling thread, letting its event loop turn between them. */
export class InlineRunner implements Runner {
  readonly threads = 1;
  private last: Promise<unknown> = loadHighs();
  private generation = 0;

  run(order: Order, onReport: (report: Report) => void): Promise<Report> {
    const { generation } = this;
    return new Promise((resolve, reject) => {
      this.last = this.last
        .then(() => nextTurn())
        .then(() => generation === this.generation && resolve(runTask(order, onReport)))
        .catch(reject);
    });
  }

  abandon(): void {
    this.generation++;
  }

  async close(): Promise<void> {
    this.abandon();
  }
}
