export { readJson } from "./common/bytes/json.ts";
export * from "./common/language.ts";
export * from "./dated/export/export-plan.ts";
export * from "./dated/importers.ts";
export { parseWeek } from "./dated/tables/work-patterns.ts";
export * from "./dated/writers.ts";
export { type PlanRead, readPlan } from "./monthly/read-plan.ts";
export * from "./models.ts";
export * from "./open-problem.ts";
export * from "./read-problem.ts";
export {
  writeComparisonWorkbook,
  writePlanWorkbook,
  writeProblemCsvZip,
  writeProblemWorkbook,
} from "./monthly/writers.ts";
export { type DatedPlanRead, readDatedPlan } from "./dated/read-plan.ts";
export { readContacts } from "./dated/read-contacts.ts";
