import { destination, type Logger, pino, stdTimeFunctions } from "pino";

export type { Logger };

export const LOG_LEVELS = ["trace", "debug", "info", "warn", "error", "fatal", "silent"] as const;

interface LoggedError {
  type: string;
  code?: string;
  at?: string[];
  cause?: LoggedError;
}

/** An error's message may quote a password or a row of staff data, so only its kind and its place are logged. */
export function loggedError(error: unknown): LoggedError {
  if (!(error instanceof Error)) return { type: typeof error };
  const { code } = error as { code?: unknown };
  const frames = (error.stack ?? "").replace(error.message, "").split("\n");
  return {
    type: error.name,
    code: code === undefined ? undefined : String(code),
    at: frames.flatMap((line) => /^\s+at (.*)/.exec(line)?.[1] ?? []).slice(0, 5),
    cause: error.cause instanceof Error ? loggedError(error.cause) : undefined,
  };
}

/** JSON lines on stderr. Log an error under the key `error`. */
export function createLogger(name: string): Logger {
  const level = LOG_LEVELS.find((known) => known === process.env.LEAVEPLAN_LOG_LEVEL) ?? "info";
  return pino(
    {
      name,
      level,
      base: { pid: process.pid },
      timestamp: stdTimeFunctions.isoTime,
      formatters: { level: (label) => ({ level: label }) },
      serializers: { error: loggedError, err: loggedError },
    },
    destination({ fd: 2, sync: true }),
  );
}
