import { createHash } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { sendSignal } from "../../apps/cli/src/stack/processes/identity.ts";
import type { TestStack } from "../../test/support/stack.ts";

/** Numbers from 0 up to 1, the same for the same seed. */
export function seededRandom(seed: string): () => number {
  let drawn = 0;
  return () => createHash("sha256").update(`${seed}/${drawn++}`).digest().readUInt32BE() / 2 ** 32;
}

/** Kills each process of the stack once a round, in a random order, until `isOver`. `up` starts them again. */
export async function killAtRandom(
  stack: TestStack,
  seed: string,
  isOver: () => boolean,
): Promise<Map<string, number>> {
  const random = seededRandom(`kills/${seed}`);
  const kills = new Map(
    stack
      .processes()
      .map(({ name }): [string, number] => [name, 0])
      .sort(),
  );
  let round: string[] = [];
  while (!isOver()) {
    await sleep(500 + random() * 4_000);
    if (round.length === 0) round = [...kills.keys()];
    const [name] = round.splice(Math.floor(random() * round.length), 1);
    const victim = stack.processes().find((running) => running.name === name);
    if (!victim) continue;
    sendSignal(victim.pid, "SIGKILL");
    kills.set(name, (kills.get(name) ?? 0) + 1);
  }
  return kills;
}
