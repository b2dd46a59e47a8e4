import { type Fault, InputError } from "@leaveplan/domain";
import { EXIT, type ExitCode, Failure, reasonFor } from "../failure.ts";
import { BadInput, describeFaults } from "../files/bad-input.ts";
import { print, say } from "./output.ts";

function explain(error: unknown): { exitCode: ExitCode; message: string; errors: Fault[] } {
  if (error instanceof BadInput) return { exitCode: error.exitCode, message: error.message, errors: error.faults };
  if (error instanceof Failure) return { exitCode: error.exitCode, message: error.message, errors: [] };
  if (error instanceof InputError) return explain(new BadInput("the input", error.faults));
  const message = `Unexpected failure: ${reasonFor(error)}\nSet LEAVEPLAN_DEBUG=1 to see where it happened.`;
  return { exitCode: EXIT.failed, message, errors: [] };
}

/** Tells the user what went wrong, and gives the exit code. */
export function reportError(error: unknown, options: { json?: boolean }): ExitCode {
  const { exitCode, message, errors } = explain(error);
  say([message, ...describeFaults(errors)].join("\n"));
  if (process.env.LEAVEPLAN_DEBUG && error instanceof Error) say(error.stack?.slice(0, 5_000) ?? "");
  if (options.json) print(JSON.stringify({ error: { message, errors } }));
  return exitCode;
}
