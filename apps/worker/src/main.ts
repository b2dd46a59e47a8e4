import { LANES, openJobQueue } from "@leaveplan/queue";
import { readEnvironment, runService } from "@leaveplan/runtime";
import { connectDatabase, watchLeases } from "@leaveplan/store";
import { workerEnvironmentSchema } from "./configuration.ts";
import { serveHealth } from "./health.ts";
import { openLane } from "./lane.ts";
import { keepQueueFilled } from "./reconciler.ts";

await runService("worker", async (log) => {
  const environment = readEnvironment(workerEnvironmentSchema);
  const database = await connectDatabase(environment, log);
  const queue = await openJobQueue(environment, log);
  const shutdown = new AbortController();
  const context = { environment, database, queue, log, stopping: shutdown.signal };

  const port = await serveHealth(context);
  const lanes = await Promise.all(LANES.map((lane) => openLane(context, lane)));
  watchLeases(database, environment, log, shutdown.signal);
  keepQueueFilled(context);

  return {
    port,
    async stop() {
      queue.stopConsuming();
      shutdown.abort();
      await Promise.all(lanes.map((lane) => lane.close()));
      await queue.close();
    },
  };
});
