import { ConfigurationError } from "./environment.ts";
import { createLogger, type Logger } from "./logger.ts";

const SHUTDOWN_LIMIT_MS = 8_000;

export interface RunningService {
  /** Passed to a parent process in the `ready` message. */
  port?: number;
  stop(): Promise<void>;
}

/**
 * Runs a long-lived process: starts it, tells a forking parent that it is ready, and stops it on SIGTERM, on SIGINT or
 * when that parent's channel closes. Exits with 2 for a fault in the configuration and with 1 for any other failure.
 */
export async function runService(name: string, start: (log: Logger) => Promise<RunningService>): Promise<void> {
  const log = createLogger(name);
  let service: RunningService | undefined = undefined;
  let stopping = false;

  function fail(error: unknown): never {
    const misconfigured = error instanceof ConfigurationError;
    if (misconfigured) log.fatal(error.message);
    else log.fatal({ error }, "stopped by an unexpected error");
    process.exit(misconfigured ? 2 : 1);
  }

  function stop(reason: string): void {
    // Ctrl-C reaches a child twice: from the terminal and from its parent.
    if (stopping) return;
    stopping = true;
    log.info({ reason }, "stopping");
    setTimeout(() => {
      log.warn("gave up waiting for a clean stop");
      process.exit(1);
    }, SHUTDOWN_LIMIT_MS);
    Promise.resolve(service?.stop()).then(() => process.exit(0), fail);
  }

  process.on("uncaughtException", fail);
  process.on("SIGTERM", stop);
  process.on("SIGINT", stop);
  process.on("disconnect", () => stop("the parent process is gone"));
  if (process.send && !process.connected) return stop("the parent process is gone");

  service = await start(log).catch(fail);
  log.info({ port: service.port }, "ready");
  if (process.connected) process.send?.({ type: "ready", port: service.port }, () => {});
}
