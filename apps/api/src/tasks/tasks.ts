// The API's work that grows with the staff. It runs in subprocesses, never on the event loop that answers polling.
import { readFile } from "node:fs/promises";
import {
  type AnyComparison,
  type AnyExplanation,
  type AnyPlan,
  type AnyProblem,
  type Kind,
  modelOf,
} from "@leaveplan/domain";
import { filesOf, openProblem, type WriteOptions } from "@leaveplan/formats";
import type { NewDataset } from "@leaveplan/store";
import { assembleProblem, pack, type Packed, type ProblemSource, unpack } from "@leaveplan/store/documents";
import { IMPORT_TASKS } from "./import-tasks.ts";
import { DATED_TASKS } from "./dated-tasks.ts";
import { LEAVE_YEAR_TASKS } from "./leave-year-tasks.ts";
import { SUBMISSION_TASKS } from "./submission-tasks.ts";

export interface PlannedJob {
  source: ProblemSource;
  plan: Packed<AnyPlan>;
}

export const TASKS = {
  ...SUBMISSION_TASKS,
  ...IMPORT_TASKS,
  ...DATED_TASKS,
  ...LEAVE_YEAR_TASKS,

  async readUpload({ path, fileName }: { path: string; fileName?: string }): Promise<NewDataset> {
    const { problem, inspect } = await openProblem(await readFile(path), fileName);
    return { problem: pack(problem), ...inspect() };
  },

  async jobProblem(source: ProblemSource): Promise<Packed<AnyProblem>> {
    return pack(assembleProblem(source));
  },

  async problemWorkbook({ dataset, language }: { dataset: Packed<AnyProblem> } & WriteOptions): Promise<Uint8Array> {
    const problem = unpack(dataset);
    return filesOf(problem).writeProblemWorkbook(problem, { language });
  },

  /** Null if the problem has no such employee. */
  async explain({ source, plan, employeeId }: PlannedJob & { employeeId: string }): Promise<AnyExplanation | null> {
    const problem = assembleProblem(source);
    if (!problem.employees.some((employee) => employee.id === employeeId)) return null;
    return modelOf(problem).explain(problem, unpack(plan), employeeId);
  },

  async planWorkbook({ source, plan, language }: PlannedJob & WriteOptions): Promise<Uint8Array> {
    const problem = assembleProblem(source);
    return filesOf(problem).writePlanWorkbook(problem, unpack(plan), { language });
  },

  async comparisonWorkbook({
    comparison,
    language,
  }: { comparison: AnyComparison } & WriteOptions): Promise<Uint8Array> {
    return filesOf(comparison).writeComparisonWorkbook(comparison, { language });
  },

  async example({ kind }: { kind: Kind }): Promise<Packed<AnyProblem>> {
    return pack(modelOf(kind).example({}));
  },

  async exampleWorkbook({
    kind,
    employees,
    language,
  }: { kind: Kind; employees?: number } & WriteOptions): Promise<Uint8Array> {
    return filesOf(kind).writeProblemWorkbook(modelOf(kind).example({ employees }), { language });
  },
};
