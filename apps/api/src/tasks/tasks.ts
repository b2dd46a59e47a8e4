// The API's work that grows with the staff. It runs in subprocesses, never on the event loop that answers polling.
import { readFile } from "node:fs/promises";
import {
  type BatchJob,
  type BatchSpec,
  type Change,
  type Comparison,
  type EmployeeExplanation,
  exampleProblem,
  expandBatch,
  explainEmployee,
  type Leave,
  LimitError,
  type Plan,
  type Problem,
} from "@leaveplan/domain";
import { readProblem, writeComparisonWorkbook, writePlanWorkbook, writeProblemWorkbook } from "@leaveplan/formats";
import type { NewDataset } from "@leaveplan/store";
import { assembleProblem, pack, type Packed, type ProblemSource, unpack } from "@leaveplan/store/documents";

/** A sweep repeats a scenario's changes in each of its jobs. */
const BATCH_CHANGES_MEGABYTES = 20;

export interface PlannedJob {
  source: ProblemSource;
  plan: Packed<Plan>;
}

interface JobToPrepare {
  dataset: Packed<Problem>;
  changes: Change[];
  earlierPlan: Packed<Plan> | null;
}

export const TASKS = {
  async readUpload({ path, fileName }: { path: string; fileName?: string }): Promise<NewDataset> {
    const { problem, summary, warnings } = await readProblem(await readFile(path), { fileName });
    return { problem: pack(problem), summary, warnings };
  },

  /** Checks the changes, and gives the leaves of the earlier plan. */
  async prepareJob({ dataset, changes, earlierPlan }: JobToPrepare): Promise<Packed<Leave[]> | null> {
    if (changes.length > 0) assembleProblem({ dataset, changes, basedOnLeaves: null });
    return earlierPlan && pack(unpack(earlierPlan).leaves);
  },

  async prepareBatch({ dataset, spec }: { dataset: Packed<Problem>; spec: BatchSpec }): Promise<BatchJob[]> {
    const jobs = expandBatch(unpack(dataset), spec);
    let size = 0;
    if (jobs.some((job) => (size += JSON.stringify(job.changes).length) > BATCH_CHANGES_MEGABYTES * 1024 * 1024)) {
      const message = `the changes of all the jobs together are past the limit of ${BATCH_CHANGES_MEGABYTES} MB a batch`;
      throw new LimitError([{ path: "scenarios", message }]);
    }
    return jobs;
  },

  async jobProblem(source: ProblemSource): Promise<Packed<Problem>> {
    return pack(assembleProblem(source));
  },

  /** Null if the problem has no such employee. */
  async explain({
    source,
    plan,
    employeeId,
  }: PlannedJob & { employeeId: string }): Promise<EmployeeExplanation | null> {
    const problem = assembleProblem(source);
    if (!problem.employees.some((employee) => employee.id === employeeId)) return null;
    return explainEmployee(problem, unpack(plan), employeeId);
  },

  async planWorkbook({ source, plan }: PlannedJob): Promise<Uint8Array> {
    return writePlanWorkbook(assembleProblem(source), unpack(plan));
  },

  async comparisonWorkbook(comparison: Comparison): Promise<Uint8Array> {
    return writeComparisonWorkbook(comparison);
  },

  async example(options: { employees?: number }): Promise<Packed<Problem>> {
    return pack(exampleProblem(options));
  },

  async exampleWorkbook(options: { employees?: number }): Promise<Uint8Array> {
    return writeProblemWorkbook(exampleProblem(options));
  },
};
