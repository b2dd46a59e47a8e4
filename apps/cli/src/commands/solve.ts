import { Solver } from "@leaveplan/solver";
import type { ExitCode } from "../failure.ts";
import type { SolveFlags } from "./solve-file.ts";

export async function run(file: string, flags: SolveFlags): Promise<ExitCode> {
  // First of all, so that its threads start while the readers load and the file is read.
  const solver = new Solver({ threads: flags.threads });
  try {
    const { solveFile } = await import("./solve-file.ts");
    return await solveFile(solver, file, flags);
  } finally {
    await solver.close();
  }
}
