import { once, setMaxListeners } from "node:events";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { openJobQueue } from "@leaveplan/queue";
import { ConfigurationError, readEnvironment, runService, withinTime } from "@leaveplan/runtime";
import { connectDatabase, keepOutbox, watchDatabase, watchLeases } from "@leaveplan/store";
import { createApp } from "./app.ts";
import { type ApiEnvironment, apiEnvironmentSchema } from "./configuration.ts";
import { sweepAbandonedUploads } from "./http/uploads.ts";
import { enforceRetention, lapseBookings, pruneEarlierLeaves } from "./retention.ts";
import { TaskPool } from "./tasks/task-pool.ts";

const DRAIN_MS = 4_000;
// Longer than clients and proxies keep an idle connection, so that none is closed just as they reuse it.
const KEEP_ALIVE_MS = 65_000;

async function listen(server: Server, { LEAVEPLAN_HOST: host, LEAVEPLAN_PORT: port }: ApiEnvironment): Promise<number> {
  await once(server.listen(port, host), "listening").catch((error: NodeJS.ErrnoException) => {
    const why = error.code === "EADDRINUSE" ? "the port is in use" : error.message;
    throw new ConfigurationError(`cannot listen on port ${port} of ${host}: ${why}`);
  });
  return (server.address() as AddressInfo).port;
}

/** Lets the requests in progress finish, for a while. */
async function drain(server: Server): Promise<void> {
  const sweep = setInterval(() => server.closeIdleConnections(), 50);
  await withinTime(DRAIN_MS, once(server.close(), "close")).catch(() => server.closeAllConnections());
  clearInterval(sweep);
}

await runService("api", async (log, halt) => {
  const environment = readEnvironment(apiEnvironmentSchema);
  const database = await connectDatabase(environment, log, halt);
  const queue = await openJobQueue(environment, log, halt);
  const tasks = new TaskPool(environment);
  const shutdown = new AbortController();
  setMaxListeners(0, shutdown.signal);
  const context = { environment, database, queue, tasks, log, stopping: shutdown.signal };

  await keepOutbox(database, environment, log, shutdown.signal);
  const server = createServer({ keepAliveTimeout: KEEP_ALIVE_MS }, createApp(context));
  const port = await listen(server, environment);
  environment.LEAVEPLAN_PORT = port;
  watchDatabase(database, log, halt, shutdown.signal);
  watchLeases(database, environment, log, shutdown.signal);
  enforceRetention(context);
  pruneEarlierLeaves(context);
  lapseBookings(context);
  sweepAbandonedUploads(log, shutdown.signal);

  return {
    port,
    async stop() {
      shutdown.abort();
      await drain(server);
      tasks.close();
      await queue.close();
    },
  };
});
