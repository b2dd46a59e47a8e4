import { existsSync, readdirSync } from "node:fs";
import { getPriority, setPriority } from "node:os";
import { dieWithParent } from "../parent-watch.ts";
import type { FromSubprocess, SubprocessStart, ToSubprocess } from "./messages.ts";

const LOWEST_PRIORITY = 19;

export interface RequestContext<Note> {
  /** Aborts when the parent asks for an early reply. */
  signal: AbortSignal;
  note(note: Note): void;
}

/** Linux keeps a priority for each thread; threads that start later inherit it. */
function yieldProcessor(niceness: number): void {
  const priority = Math.min(LOWEST_PRIORITY, getPriority() + niceness);
  const threads = existsSync("/proc/self/task") ? readdirSync("/proc/self/task").map(Number) : [0];
  for (const thread of threads) {
    try {
      setPriority(thread, priority);
    } catch {
      // The thread has ended, or the system forbids it. Either way the work can go on.
    }
  }
}

/** The main function of a `Subprocess`. `prepare` runs once and returns the handler of each request. */
export function serveParent<Request, Reply, Note = never>(
  prepare: () => (request: Request, context: RequestContext<Note>) => Promise<Reply>,
): void {
  const { parentPid, niceness }: SubprocessStart = JSON.parse(process.argv[2]);
  const send = (message: FromSubprocess<Reply, Note>): void => void process.send?.(message, () => {});
  const crash = (thrown: unknown): void => {
    const { name, message, stack } = thrown instanceof Error ? thrown : new Error(String(thrown));
    send({ type: "crash", error: { name, message, stack } });
  };

  dieWithParent(parentPid);
  yieldProcessor(niceness);
  process.on("uncaughtException", crash);
  process.on("disconnect", () => process.kill(process.pid, "SIGKILL"));
  // A signal to the whole process group is for the parent, which winds this process down in good order.
  for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => {});

  const handle = prepare();
  let current = new AbortController();
  process.on("message", (message: ToSubprocess<Request>) => {
    if (message.type === "interrupt") return current.abort();
    current = new AbortController();
    handle(message.request, { signal: current.signal, note: (note) => send({ type: "note", note }) }).then(
      (reply) => send({ type: "reply", reply, residentBytes: process.memoryUsage.rss() }),
      crash,
    );
  });
}
