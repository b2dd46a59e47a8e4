import {
  applyChanges,
  type BatchSpec,
  batchSpecSchema,
  type Change,
  changeSchema,
  type Leave,
  parseInput,
  type Problem,
  type Settings,
  type Warning,
  withPreviousStarts,
} from "@leaveplan/domain";
import { readPlan, readProblemFile, type ReadResult } from "@leaveplan/formats";
import type { ScenarioFlags, SettingsFlags } from "../program/flags.ts";
import { reading, readTogether } from "./bad-input.ts";
import { readJsonFile, readPlanBytes } from "./read-bytes.ts";
import { loadSettings } from "./settings.ts";

export function loadProblem(path: string, settings?: Settings): Promise<ReadResult> {
  return reading(path, () => readProblemFile(path, { settings }));
}

/** The problem, with a summary and warnings that hold under the settings. */
export async function loadInput(path: string, flags: SettingsFlags): Promise<ReadResult & { settings: Settings }> {
  const loadingSettings = loadSettings(flags);
  // Bad settings must not hide the problem's own faults.
  const loadingProblem = loadingSettings.catch(() => undefined).then((settings) => loadProblem(path, settings));
  const [settings, input] = await readTogether(loadingSettings, loadingProblem);
  return { ...input, settings };
}

export function loadPlan(path: string, problem: Problem): ReturnType<typeof readPlan> {
  return reading(path, async () => readPlan(await readPlanBytes(path), problem));
}

export async function loadChanges(path: string | undefined): Promise<Change[] | undefined> {
  if (path === undefined) return undefined;
  return reading(path, async () => parseInput(changeSchema.array(), await readJsonFile(path, "changes"), ["changes"]));
}

export function loadBatchSpec(path: string): Promise<BatchSpec> {
  return reading(path, async () => parseInput(batchSpecSchema, await readJsonFile(path, "batch")));
}

export interface Scenario {
  problem: Problem;
  /** The plan named by `--based-on`. */
  earlier?: { leaves: Leave[]; warnings: Warning[] };
}

/** The problem as `--changes` and `--based-on` make it. */
export async function loadScenario(original: Problem, flags: ScenarioFlags): Promise<Scenario> {
  const changes = await loadChanges(flags.changes);
  const problem = changes
    ? await reading(flags.changes ?? "", () => applyChanges(original, changes, ["changes"]))
    : original;
  if (flags.basedOn === undefined) return { problem };
  const earlier = await loadPlan(flags.basedOn, original);
  return { problem: withPreviousStarts(problem, earlier.leaves), earlier };
}
