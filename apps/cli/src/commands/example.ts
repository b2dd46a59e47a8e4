import { exampleProblem } from "@leaveplan/domain";
import { prepareOutput } from "../files/output-file.ts";
import { PROBLEM_FORMATS, saveProblem } from "../files/problem-file.ts";
import type { OutputFlags } from "../program/flags.ts";

export async function run(flags: OutputFlags & { out: string; employees?: number; seed?: number }): Promise<void> {
  const output = prepareOutput(flags.out, PROBLEM_FORMATS);
  await saveProblem(exampleProblem({ employees: flags.employees, seed: flags.seed }), output, flags);
}
