import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { installedFile } from "@leaveplan/runtime";

const PROGRAM = `
import { exampleProblem, InputError, type Plan, readProblem, solve, verifyPlan, writeProblemWorkbook } from "leaveplan";

const { problem } = await readProblem(await writeProblemWorkbook(exampleProblem({ employees: 30 })));
const result = await solve(problem, { targetGap: 0.01 }, { threads: 1 });
if (result.status !== "planned") throw new Error(result.status);
const plan: Plan = result.plan;
const refused = await readProblem(new TextEncoder().encode("{}")).catch((error) => error instanceof InputError);
console.log(JSON.stringify({ valid: verifyPlan(problem, plan).valid, employees: plan.totals.employees, refused }));

// These compile only if the types are real, and have not decayed to "any".
export function misuse(): void {
  // @ts-expect-error
  void solve(problem, { coverage: "most" });
  // @ts-expect-error
  const hours: string = plan.leaves[0].hours;
}
`;

export const CONSUMER_OUTPUT = { valid: true, employees: 30, refused: true };

/** Compiles and runs a strict TypeScript program that uses the package installed in `folder`. */
export function runConsumer(folder: string): unknown {
  const compilerOptions = { target: "ES2022", module: "NodeNext", strict: true, skipLibCheck: false, types: [] };
  writeFileSync(join(folder, "consumer.mts"), PROGRAM);
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions, files: ["consumer.mts"] }));
  execFileSync(process.execPath, [installedFile("node_modules/typescript/bin/tsc"), "-p", folder], {
    stdio: "inherit",
  });
  return JSON.parse(execFileSync(process.execPath, ["consumer.mjs"], { cwd: folder, encoding: "utf8" }));
}
