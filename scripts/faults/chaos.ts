import { createHash } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { sendSignal } from "../../apps/cli/src/stack/processes/identity.ts";
import type { TestStack } from "../../test/support/stack.ts";

/** Numbers from 0 up to 1, the same for the same seed. */
export function seededRandom(seed: string): () => number {
  let drawn = 0;
  return () => createHash("sha256").update(`${seed}/${drawn++}`).digest().readUInt32BE() / 2 ** 32;
}

const MOST_JOBS_BETWEEN_KILLS = 10;
const LONGEST_PAUSE_MS = 30_000;

export interface Watch {
  ended(): number;
  isOver(): boolean;
}

/**
 * Kills each process of the stack once a round, in a random order; `up` starts them again. The pace follows the jobs,
 * since on a slow machine kills by the clock would come faster than processes can start.
 */
export async function killAtRandom(stack: TestStack, seed: string, watch: Watch): Promise<Map<string, number>> {
  const random = seededRandom(`kills/${seed}`);
  const names = stack.processes().map(({ name }) => name);
  const kills = new Map(names.sort().map((name) => [name, 0]));
  let round: string[] = [];
  for (;;) {
    const dueAt = watch.ended() + Math.floor(random() * MOST_JOBS_BETWEEN_KILLS);
    const deadline = Date.now() + LONGEST_PAUSE_MS;
    while (watch.ended() < dueAt && Date.now() < deadline && !watch.isOver()) await sleep(50);
    await sleep(random() * 1_000);
    if (watch.isOver()) return kills;

    if (round.length === 0) round = [...names];
    const [name] = round.splice(Math.floor(random() * round.length), 1);
    const victim = stack.processes().find((running) => running.name === name);
    if (!victim) continue;
    sendSignal(victim.pid, "SIGKILL");
    kills.set(name, (kills.get(name) ?? 0) + 1);
  }
}
