import { forcedRest, type Kind } from "../groups/kind.ts";
import { after, countMonths, has, MONTH_INDEXES, monthsIn } from "../groups/months.ts";
import { type Shape, type Year, yearOf } from "../groups/year.ts";
import { hasSolution, withModel } from "../lp/highs.ts";
import { LinearModel, sumOf } from "../lp/linear-model.ts";
import { LeaveLimits } from "../pricing/leave-limits.ts";
import { ROWS_PER_POOL, YEAR_ROW } from "./capacity-rows.ts";
import type { Subproblem } from "./subproblem.ts";

export interface Shaped {
  kind: Kind;
  shape: Shape;
}

export interface ValuedYears {
  years: Year[];
  /** The subproblem's objective. */
  value: number;
}

const SMALL_MILP = { mip_rel_gap: 0, mip_abs_gap: 1e-3, mip_max_nodes: 200 };

/** The employee's hours by month, as variables; months without leave have none. */
function addHours(model: LinearModel, limits: LeaveLimits, { kind, shape }: Shaped, gain: number): Map<number, number> {
  limits.load(kind);
  const hours = new Map<number, number>();
  const seasons: number[][] = [[], []];
  for (const start of monthsIn(shape.starts)) {
    const addPart = (month: number, least: number, most: number): number => {
      const part = model.variable("", { least, most, gain, whole: true });
      hours.set(month, part);
      return part;
    };
    const parts = [addPart(start, limits.leastHours[start], limits.mostHours[start])];
    if (has(shape.carries, start)) parts.push(addPart(after(start), limits.leastCarry[start], limits.mostCarry[start]));
    model.atLeast("", sumOf(parts), has(shape.grants, start) ? limits.grantSize[start] : limits.rules.minLeaveHours);
    seasons[limits.season[start]].push(...parts);
  }
  seasons.forEach((parts, season) => model.atMost("", sumOf(parts), limits.seasonHours[season]));
  model.between("", kind.leastLeave, sumOf([...hours.values()]), kind.mostLeave);
  return hours;
}

function buildModel(
  subproblem: Subproblem,
  employees: readonly Shaped[],
): { model: LinearModel; hours: Map<number, number>[] } {
  const { rows, objective } = subproblem;
  const model = new LinearModel();
  const limits = new LeaveLimits(rows.group.rules, rows.group.peakMonths);
  const usedInRow: number[][] = rows.rows.map(() => []);
  const hours = employees.map((employee) => {
    const { kind } = employee;
    const parts = addHours(model, limits, employee, objective.gainScale * rows.group.weights.leaveHours);
    for (const [month, part] of parts) usedInRow[kind.pool * ROWS_PER_POOL + month].push(part);
    for (const row of rows.rowsOfPool[kind.pool].slice(YEAR_ROW)) {
      const { months } = rows.rows[row];
      const lost = model.variable("", { least: forcedRest(kind, countMonths(months)), most: Infinity });
      const inside = [...parts].filter(([month]) => has(months, month)).map(([, part]) => part);
      model.atMost("", [...sumOf(inside), [-1, lost]], 0);
      usedInRow[row].push(lost);
    }
    return parts;
  });
  subproblem.addCoverage(model, (row) => sumOf(usedInRow[row]));
  return { model, hours };
}

/**
 * The best whole hours for employees whose shapes are fixed. For one pool this LP is a network flow,
 * so its vertices are whole. Only where they are not is it solved as a MILP.
 */
export function wholeHours(subproblem: Subproblem, employees: readonly Shaped[]): ValuedYears | undefined {
  const { model, hours } = buildModel(subproblem, employees);
  const { weights } = subproblem.rows.group;
  const solve = (relaxed: boolean): ValuedYears | undefined =>
    withModel(model.toData({ relaxed }), relaxed ? { presolve: "off" } : SMALL_MILP, (solver) => {
      solver.run();
      if (!hasSolution(solver)) return undefined;
      const { colValue } = solver.getSolution();
      const isWhole = (part: number): boolean => Math.abs(colValue[part] - Math.round(colValue[part])) < 1e-5;
      if (!hours.every((parts) => [...parts.values()].every(isWhole))) return undefined;
      const years = employees.map(({ kind, shape }, index) => {
        const byMonth = MONTH_INDEXES.map((month) => Math.round(colValue[hours[index].get(month) ?? -1] ?? 0));
        return yearOf(kind, weights, shape.starts, byMonth);
      });
      const shapeGains = years.reduce((sum, year) => sum + year.gain - weights.leaveHours * year.totalHours, 0);
      return { years, value: solver.getObjectiveValue() + subproblem.objective.gainScale * shapeGains };
    });
  return solve(true) ?? solve(false);
}
