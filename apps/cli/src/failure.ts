export const EXIT = { done: 0, failed: 1, badInput: 2, noPlanExists: 3 } as const;
export type ExitCode = (typeof EXIT)[keyof typeof EXIT];

/** An expected way for a command to end, whose message is all that the user needs. */
export class Failure extends Error {
  readonly exitCode: ExitCode;

  constructor(message: string, exitCode: ExitCode = EXIT.failed) {
    super(message);
    this.exitCode = exitCode;
  }
}

export class UsageError extends Failure {
  constructor(message: string) {
    super(message, EXIT.badInput);
  }
}

export function errorCode(error: unknown): string | undefined {
  const code = (error as { code?: unknown } | null | undefined)?.code;
  return typeof code === "string" ? code : undefined;
}

const SYSTEM_ERRORS: Record<string, string> = {
  EACCES: "permission denied",
  EPERM: "permission denied",
  ENOENT: "no such file or folder",
  ENOTDIR: "part of the path is not a folder",
  EISDIR: "it is a folder",
  EEXIST: "a file is in the way",
  EROFS: "the file system is read-only",
  ENOSPC: "the disk is full",
  EBUSY: "another program has it open",
  ECONNREFUSED: "connection refused",
  ECONNRESET: "the connection was lost",
  ENOTFOUND: "unknown host",
};
const LONGEST_REASON = 500;

/** Why something failed, in one short line: a crash in WebAssembly can carry its whole source as a message. */
export function reasonFor(error: unknown): string {
  const message = error instanceof Error ? error.message || error.name : String(error);
  return SYSTEM_ERRORS[errorCode(error) ?? ""] ?? message.trim().split("\n")[0].slice(0, LONGEST_REASON);
}
