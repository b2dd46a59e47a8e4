import { printWork } from "../client/delivery.ts";
import { Dialogue } from "../client/dialogue.ts";
import { hasEnded } from "../client/waiting.ts";
import type { ClientFlags } from "../program/flags.ts";

export async function run(id: string, flags: ClientFlags): Promise<void> {
  const { client, display } = new Dialogue(flags);
  const work = await client.find(id);
  if (hasEnded(work)) display.note("It had already ended, so nothing has changed.");
  const after = hasEnded(work) ? work : await client.cancel(work);
  if (!hasEnded(after)) display.note(`It is stopping. To wait for that: leaveplan result ${id} --wait`);
  printWork(after, flags);
}
