import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { ConfigurationError, withinTime } from "@leaveplan/runtime";
import { pingDatabase } from "@leaveplan/store";
import type { WorkerContext } from "./context.ts";

const CHECK_LIMIT_MS = 2_000;

/** For a container's health check: `/healthz` and `/readyz` on loopback, if a port is set. Gives that port. */
export async function serveHealth({ environment, database, queue }: WorkerContext): Promise<number | undefined> {
  const port = environment.LEAVEPLAN_WORKER_HEALTH_PORT;
  if (port === undefined) return undefined;

  async function statusOf(path?: string): Promise<number> {
    if (path !== "/readyz") return path === "/healthz" ? 200 : 404;
    return withinTime(CHECK_LIMIT_MS, Promise.all([pingDatabase(database), queue.ping()])).then(
      () => 200,
      () => 503,
    );
  }

  const server = createServer(async (request, response) => response.writeHead(await statusOf(request.url)).end());
  await once(server.listen(port, "127.0.0.1"), "listening").catch((error: Error) => {
    throw new ConfigurationError(`LEAVEPLAN_WORKER_HEALTH_PORT: ${error.message}`);
  });
  return (server.address() as AddressInfo).port;
}
