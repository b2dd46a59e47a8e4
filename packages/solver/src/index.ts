export { exportModel } from "./export-model.ts";
export type * from "./options.ts";
export { solve, Solver } from "./solver.ts";
