export { readJson } from "./files/json.ts";
export { type PlanRead, readPlan } from "./read-plan.ts";
export { type ReadOptions, readProblem, readProblemFile, type ReadResult } from "./read-problem.ts";
export {
  writeComparisonWorkbook,
  writePlanWorkbook,
  writeProblemCsvZip,
  writeProblemWorkbook,
} from "./write/writers.ts";
