import { LANES, openJobQueue } from "@leaveplan/queue";
import { readEnvironment, runService } from "@leaveplan/runtime";
import { connectDatabase, keepOutbox, watchDatabase, watchLeases } from "@leaveplan/store";
import { wholeWorkerEnvironmentSchema } from "./configuration.ts";
import { serveHealth } from "./health.ts";
import { openLane } from "./lane.ts";
import { keepSending } from "./outbox/keep-sending.ts";
import { mailSender } from "./outbox/mail.ts";
import { webhookSender } from "./outbox/webhooks.ts";
import { keepQueueFilled } from "./reconciler.ts";

await runService("worker", async (log, halt) => {
  const environment = readEnvironment(wholeWorkerEnvironmentSchema);
  const database = await connectDatabase(environment, log, halt);
  const queue = await openJobQueue(environment, log, halt);
  const shutdown = new AbortController();
  const context = { environment, database, queue, log, stopping: shutdown.signal };

  await keepOutbox(database, environment, log, shutdown.signal);
  const port = await serveHealth(context);
  const lanes = LANES.map((lane) => openLane(context, lane));
  watchDatabase(database, log, halt, shutdown.signal);
  watchLeases(database, environment, log, shutdown.signal);
  keepQueueFilled(context);
  const outbox = [
    keepSending(context, "mail", mailSender(context)),
    keepSending(context, "webhook", webhookSender(context)),
  ];

  return {
    port,
    async stop() {
      queue.stopConsuming();
      shutdown.abort();
      await Promise.all([...lanes.map((lane) => lane.close()), ...outbox.map((sending) => sending.close())]);
      await queue.close();
    },
  };
});
