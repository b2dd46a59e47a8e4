import { type ChildProcess, spawn, type SpawnOptions } from "node:child_process";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { EXIT, Failure, reasonFor } from "../../failure.ts";
import { type HeldProcess, type Holdings, release } from "./holdings.ts";
import { identify, sendSignal } from "./identity.ts";
import { LogFile } from "./log-file.ts";
import { Reaper } from "./reaper.ts";

export interface Launch {
  command: string;
  args: string[];
  options?: Pick<SpawnOptions, "env" | "cwd" | "uid" | "gid">;
  /** Text for its standard input. */
  input?: string;
  /** What it gets as descriptor 3. */
  extra?: "ipc" | number;
}

export interface Program extends Pick<HeldProcess, "name" | "tier" | "stopSignal"> {
  launch(): Launch | Promise<Launch>;
}

export interface Service extends Program {
  /** Resolves once it serves. `signal` aborts if it has ended or the stack is stopping. */
  ready(child: ChildProcess, signal: AbortSignal): Promise<void>;
  /** How often to try the first start. After that it is restarted without limit. */
  tries?: number;
}

export interface SupervisorOptions {
  logFolder: string;
  /** Aborting gives up any start that is under way. */
  signal: AbortSignal;
  onHoldings(holdings: Holdings): void;
  say(line: string): void;
}

interface Running {
  child: ChildProcess;
  /** How it ended, in words; undefined for success. */
  ended: Promise<string | undefined>;
}

const READY_TIMEOUT_MS = 180_000;
const STOP_GRACE_MS = 15_000;
const FIRST_BACK_OFF_MS = 200;
const LONGEST_BACK_OFF_MS = 10_000;
const ROTATE_EVERY_MS = 60_000;

/** Starts the processes of the stack, restarts those that die, and sees that none outlives this one. */
export class Supervisor {
  readonly #options: SupervisorOptions;
  readonly #holdings: Holdings = { processes: [], temporaryFolders: [] };
  readonly #logs = new Map<string, LogFile>();
  readonly #reaper = new Reaper();
  readonly #stopping = new AbortController();
  readonly #rotation = setInterval(() => this.#rotateLogs(), ROTATE_EVERY_MS).unref();

  constructor(options: SupervisorOptions) {
    this.#options = options;
    options.signal.addEventListener("abort", () => this.#stopping.abort(), { once: true });
  }

  removeAtEnd(folder: string): void {
    this.#holdings.temporaryFolders.push(folder);
    this.#publish();
  }

  async runOnce(program: Program): Promise<void> {
    const problem = await (await this.#spawn(program)).ended;
    if (problem) throw this.#failure(program, problem);
  }

  /** Resolves when the service is first ready. */
  async keepRunning(service: Service): Promise<void> {
    for (let attempt = 1; ; attempt++) {
      const running = await this.#spawn(service);
      const problem = await this.#untilReady(service, running);
      if (!problem) return void this.#restartWhenEnded(service, running);
      if (attempt >= (service.tries ?? 1)) throw this.#failure(service, problem);
      await sleep(FIRST_BACK_OFF_MS * 2 ** attempt, undefined, { signal: this.#stopping.signal });
    }
  }

  async stop(): Promise<void> {
    this.#stopping.abort();
    clearInterval(this.#rotation);
    await release(this.#holdings, STOP_GRACE_MS);
    await this.#reaper.dismiss();
    for (const log of this.#logs.values()) log.close();
  }

  async #spawn(program: Program): Promise<Running> {
    const { command, args, options, input, extra } = await program.launch();
    this.#stopping.signal.throwIfAborted();
    const log = this.#log(program);
    log.mark();
    const child = spawn(command, args, {
      ...options,
      // Its own process group keeps Ctrl-C from it, so that the stack can be stopped in order.
      detached: true,
      windowsHide: true,
      stdio: [input === undefined ? "ignore" : "pipe", log.descriptor, log.descriptor, extra ?? "ignore"],
    });
    child.stdin?.on("error", () => {}).end(input);
    const ended = new Promise<string | undefined>((resolve) => {
      child.on("error", (error) => resolve(reasonFor(error)));
      child.on("exit", (code, signal) => resolve(code === 0 ? undefined : (signal ?? `exit code ${code}`)));
    });
    if (child.pid !== undefined) this.#hold(program, child.pid, ended);
    return { child, ended };
  }

  #hold({ name, tier, stopSignal }: Program, pid: number, ended: Promise<unknown>): void {
    const held = { name, tier, stopSignal, ...identify(pid) };
    this.#holdings.processes.push(held);
    this.#publish();
    void ended.then(() => {
      // Whatever it started goes with it, such as a worker's solver.
      if (process.platform !== "win32") sendSignal(-pid, "SIGKILL");
      this.#holdings.processes = this.#holdings.processes.filter((other) => other !== held);
      if (!this.#stopping.signal.aborted) this.#publish();
    });
  }

  /** Gives the reason if it never became ready. */
  async #untilReady(service: Service, { child, ended }: Running): Promise<string | undefined> {
    const settled = new AbortController();
    const signal = AbortSignal.any([settled.signal, this.#stopping.signal]);
    try {
      const problem = await Promise.race([
        service.ready(child, signal).then(() => undefined),
        ended.then((how) => how ?? "it ended"),
        sleep(READY_TIMEOUT_MS, "it was not ready in time", { signal }),
      ]);
      if (problem) child.kill("SIGKILL");
      return problem;
    } finally {
      settled.abort();
    }
  }

  async #restartWhenEnded(service: Service, first: Running): Promise<void> {
    const { signal } = this.#stopping;
    let backOff = FIRST_BACK_OFF_MS;
    let how = await first.ended;
    while (!signal.aborted) {
      this.#options.say(`${service.name} stopped (${how ?? "exit code 0"}); starting it again`);
      try {
        await sleep(backOff, undefined, { signal });
        const running = await this.#spawn(service);
        const problem = await this.#untilReady(service, running);
        backOff = problem ? Math.min(backOff * 2, LONGEST_BACK_OFF_MS) : FIRST_BACK_OFF_MS;
        how = await running.ended;
      } catch (error) {
        backOff = LONGEST_BACK_OFF_MS;
        how = reasonFor(error);
      }
    }
  }

  #failure(program: Program, problem: string): Failure {
    const log = this.#log(program);
    // The API and the worker end with this code when their environment is at fault.
    const exitCode = problem === `exit code ${EXIT.badInput}` ? EXIT.badInput : EXIT.failed;
    return new Failure(`${program.name} did not start (${problem}). From ${log.path}:\n${log.tail()}`, exitCode);
  }

  #log({ name }: Program): LogFile {
    const log = this.#logs.get(name) ?? new LogFile(join(this.#options.logFolder, `${name}.log`));
    this.#logs.set(name, log);
    return log;
  }

  #rotateLogs(): void {
    this.#tolerating("rotate the logs", () => this.#logs.forEach((log) => log.rotateIfLarge()));
  }

  #publish(): void {
    this.#reaper.watch(this.#holdings);
    this.#tolerating("record the running processes", () => this.#options.onHoldings(this.#holdings));
  }

  /** A full disk must not take down the one process that restarts the others. */
  #tolerating(what: string, chore: () => void): void {
    try {
      chore();
    } catch (error) {
      this.#options.say(`Could not ${what}: ${reasonFor(error)}`);
    }
  }
}
