import { constants } from "node:os";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
// Under `npm start` one Ctrl-C arrives twice: from the terminal and from npm.
const ECHO_MS = 1_000;

/** The first Ctrl-C, SIGTERM or hang-up aborts the signal. A later one ends the process at once. */
export function interruptSignal(): AbortSignal {
  const controller = new AbortController();
  let firstAt = 0;
  for (const name of SIGNALS) {
    process.on(name, () => {
      if (controller.signal.aborted && Date.now() - firstAt > ECHO_MS) process.exit(128 + constants.signals[name]);
      firstAt ||= Date.now();
      controller.abort();
    });
  }
  return controller.signal;
}
