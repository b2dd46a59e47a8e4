import { InputError, mergeSettings, parseSettings, type Settings, settingsSchema } from "@leaveplan/domain";
import type { SettingsFlags } from "../program/flags.ts";
import { reading, readTogether } from "./bad-input.ts";
import { readJsonFile } from "./read-bytes.ts";

const FLAG_OF_SETTING: Record<string, string> = {
  coverage: "--coverage",
  preset: "--preset",
  timeLimitSeconds: "--time-limit",
  targetGap: "--gap",
  method: "--method",
  seed: "--seed",
};

function settingsOfFlags({ coverage, preset, timeLimit, gap, method, seed }: SettingsFlags): Settings {
  const result = settingsSchema.safeParse({
    coverage,
    preset,
    timeLimitSeconds: timeLimit,
    targetGap: gap,
    method,
    seed,
  });
  if (result.success) return result.data;
  throw new InputError(
    result.error.issues.map(({ path, message }) => ({ path: FLAG_OF_SETTING[String(path[0])], message })),
  );
}

/** Options on the command line win over the `--settings` file. */
export async function loadSettings(flags: SettingsFlags): Promise<Settings> {
  const path = flags.settings;
  const [fromFile, fromFlags] = await readTogether(
    path === undefined ? {} : reading(path, async () => parseSettings(await readJsonFile(path, "settings"))),
    reading("the options", () => settingsOfFlags(flags)),
  );
  return mergeSettings(fromFile, fromFlags);
}
