#!/usr/bin/env node
import { CommanderError } from "commander";
import { EXIT, type ExitCode } from "./failure.ts";
import { createProgram } from "./program/program.ts";

let flags: { json?: boolean } = {};

async function report(error: unknown): Promise<ExitCode> {
  // Commander has already printed its help or its complaint.
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.done : EXIT.badInput;
  const { reportError } = await import("./terminal/report-error.ts");
  return reportError(error, flags);
}

// A reader that leaves early, such as `head`, or a terminal that has closed, must not cut the work short.
process.stderr.on("error", () => {});
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE" && error.code !== "EIO") throw error;
});
process.on("uncaughtException", (error) => void report(error).then(process.exit));

createProgram()
  .hook("preAction", (_program, command) => void (flags = command.opts()))
  .parseAsync()
  .catch(async (error: unknown) => (process.exitCode = await report(error)));
