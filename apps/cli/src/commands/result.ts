import { deliver } from "../client/delivery.ts";
import { Dialogue } from "../client/dialogue.ts";
import type { ExitCode } from "../failure.ts";
import { prepareResultFile } from "../files/output-file.ts";
import type { WaitFlags } from "../program/flags.ts";

export async function run(id: string, flags: WaitFlags): Promise<ExitCode> {
  const output = prepareResultFile(flags.out);
  const dialogue = new Dialogue(flags);
  const work = await dialogue.client.find(id);
  return deliver(dialogue.client, flags.wait ? await dialogue.wait(work) : work, output, flags);
}
