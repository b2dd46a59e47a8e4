import type { Progress } from "@leaveplan/domain";
import { repeat } from "@leaveplan/runtime";
import { type Attempt, renewLease, saveCheckpoint, type StoredPlan } from "@leaveplan/store";
import type { WorkerContext } from "../context.ts";
import type { SolveNote } from "../solver/protocol.ts";

const LONGEST_BEAT_MS = 400;

/** Keeps an attempt's lease alive, stores what the solver has reported, and brings back word of a cancel or a takeover. */
export class Heartbeat {
  readonly #context: WorkerContext;
  readonly #attempt: Attempt;
  readonly #cancelled = new AbortController();
  readonly #lost = new AbortController();
  readonly #stopped = new AbortController();
  readonly cancelled: AbortSignal = this.#cancelled.signal;
  readonly lost: AbortSignal = this.#lost.signal;
  #progress?: Progress;
  #checkpoint?: StoredPlan;
  #saving: Promise<void> = Promise.resolve();

  constructor(context: WorkerContext, attempt: Attempt) {
    this.#context = context;
    this.#attempt = attempt;
    void repeat(
      Math.min(LONGEST_BEAT_MS, (context.environment.LEAVEPLAN_LEASE_SECONDS * 1000) / 4),
      this.#stopped.signal,
      () => this.#beat(),
      (error) => context.log.warn({ error }, "cannot renew the lease; solving goes on"),
    );
  }

  record(note: SolveNote): void {
    if ("progress" in note) this.#progress = note.progress;
    else this.#checkpoint = note.checkpoint;
  }

  /** Stores the newest checkpoint, unless it is stored. Saves take turns, so that an older one never lands last. */
  async flush(): Promise<void> {
    const save = this.#saving.then(async () => {
      const checkpoint = this.#checkpoint;
      if (!checkpoint) return;
      const saved = await saveCheckpoint(this.#context.database, this.#attempt, checkpoint);
      if (saved) this.#context.log.info({ score: checkpoint.summary.score }, "saved a checkpoint");
      if (this.#checkpoint === checkpoint) this.#checkpoint = undefined;
    });
    this.#saving = save.catch(() => {});
    await save;
  }

  stop(): void {
    this.#stopped.abort();
  }

  async #beat(): Promise<void> {
    const { database, environment } = this.#context;
    const lease = await renewLease(database, this.#attempt, environment.LEAVEPLAN_LEASE_SECONDS, this.#progress);
    if (lease === "lost") return this.#lost.abort();
    if (lease === "cancelRequested") this.#cancelled.abort();
    await this.flush();
  }
}
