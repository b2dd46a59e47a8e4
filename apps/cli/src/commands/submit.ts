import { submitAndFollow } from "../client/submission.ts";
import type { ExitCode } from "../failure.ts";
import { readTogether } from "../files/bad-input.ts";
import { loadChanges } from "../files/inputs.ts";
import { prepareResultFile } from "../files/output-file.ts";
import { loadSettings } from "../files/settings.ts";
import type { ScenarioFlags, SettingsFlags, WaitFlags } from "../program/flags.ts";

export async function run(
  file: string,
  flags: WaitFlags & SettingsFlags & ScenarioFlags & { name?: string },
): Promise<ExitCode> {
  const output = prepareResultFile(flags.out, [file, flags.settings, flags.changes]);
  const [settings, changes] = await readTogether(loadSettings(flags), loadChanges(flags.changes));
  return submitAndFollow(
    {
      file,
      source: "the job as given",
      output,
      create: (client, { id, name }) =>
        client.createJob({
          datasetId: id,
          name: flags.name ?? name ?? undefined,
          settings,
          changes,
          basedOn: flags.basedOn,
        }),
    },
    flags,
  );
}
