import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { exampleProblem, parseProblem, type Plan, type Problem, type Settings, verifyPlan } from "@leaveplan/domain";
import { installedFile } from "@leaveplan/runtime";
import { scratchFile } from "./timed-solve.ts";

export interface Case {
  name: string;
  problem: Problem;
  file: string;
  settings: Settings;
}

export function sharedFile(path: string): string {
  return installedFile(`../shared/${path}`);
}

export const hasAirlineData = existsSync(sharedFile("data/airline/problem.json"));
if (!hasAirlineData) console.log("The airline data is not at ../shared, so only synthetic problems are run.\n");

const referee = hasAirlineData ? await import(pathToFileURL(sharedFile("tools/referee.mjs")).href) : undefined;

/** By the independent referee where it is present, and always by the project's own check. */
export function isValid(problem: Problem, plan: Plan): boolean {
  return verifyPlan(problem, plan).valid && (referee?.judge(problem, plan).valid ?? true);
}

let files = 0;

export function caseOf(name: string, problem: Problem, settings: Settings = {}): Case {
  return { name, problem, settings, file: scratchFile(`problem-${files++}.json`, JSON.stringify(problem)) };
}

export function synthetic(employees: number): Case {
  return caseOf(`synthetic, ${employees.toLocaleString("en")} staff`, exampleProblem({ employees }));
}

export function scenario(name: string, seed = 1): Case {
  const json = execFileSync(process.execPath, [sharedFile("tools/scenario.mjs"), name, String(seed)], {
    maxBuffer: 1e8,
  });
  return caseOf(seed === 1 ? name : `${name}, seed ${seed}`, parseProblem(JSON.parse(json.toString())));
}

/** The airline workbook, or else a synthetic problem of its size. */
export function mainCase(): Case {
  if (!hasAirlineData) return synthetic(2_400);
  const problem = parseProblem(JSON.parse(readFileSync(sharedFile("data/airline/problem.json"), "utf8")));
  return { name: "airline workbook", problem, file: sharedFile("data/airline/input_vacation.xlsx"), settings: {} };
}

/** The problem on which the plain MILP's time, T, is taken. */
export function yardstick({ problem }: Case): Case {
  if (!hasAirlineData) return synthetic(20);
  const employees = problem.employees.filter(({ qualifications }) => qualifications.includes("Q9"));
  return caseOf("Q9 alone, 90 staff", {
    ...problem,
    employees,
    qualifications: problem.qualifications.filter(({ id }) => id === "Q9"),
  });
}

/** Rules far from the defaults, which multiply the shapes that a year can take or make everyone unlike. */
export function otherRules(main: Case): Case[] {
  const manyLeaves = { maxLeaves: 12, maxPeakLeaves: 12, maxOffPeakLeaves: 12, minStartGap: 1, minLeaveHours: 8 };
  const employees = main.problem.employees.map((employee, index) => ({
    ...employee,
    monthlyHours: employee.monthlyHours + (index % 23),
    annualLeaveHours: 150 + (index % 79),
  }));
  const qualifications = main.problem.qualifications.map((qualification) => ({
    ...qualification,
    requiredHours: qualification.requiredHours.map((hours) => Math.round(1.12 * hours)),
  }));
  return [
    { ...main, name: "12 leaves of 8 h or more, gap 1", settings: { rules: manyLeaves } },
    caseOf(
      "own hours and entitlement for all",
      { ...main.problem, employees, qualifications },
      { rules: { minAnnualLeaveHours: 100, maxLeaves: 5 } },
    ),
  ];
}
