import type { Model } from "highs";
import { isOptimal, openModel } from "../lp/highs.ts";
import { LinearModel } from "../lp/linear-model.ts";
import type { Bundle, Column, CoverageVariables, Subproblem } from "./subproblem.ts";

export interface MasterSolution {
  value: number;
  belowFloor: number;
  /** By capacity row. */
  prices: Float64Array;
  /** By bundle: the net value that a column must beat to be of use. */
  thresholds: Float64Array;
  /** By column. */
  weights: Float64Array;
  reducedGains: Float64Array;
  /** A pool's hours of work in a month. */
  workOf: (pool: number, month: number) => number;
}

// Strategy 0 lets HiGHS take the primal simplex after new columns and the dual one after new bounds.
const WARM_SIMPLEX = { presolve: "off", solver: "simplex", simplex_strategy: 0 };

/** The LP that mixes each bundle's columns so as to cover the work. It keeps its basis between solves. */
export class Master {
  readonly subproblem: Subproblem;
  readonly bundles: Bundle[];
  readonly columns: Column[] = [];
  private readonly model: Model;
  private readonly coverage: CoverageVariables;
  private readonly firstColumn: number;
  private readonly firstBundleRow: number;
  private readonly rowCount: number;

  private constructor(subproblem: Subproblem, bundles: Bundle[]) {
    this.subproblem = subproblem;
    this.bundles = bundles;
    const lp = new LinearModel();
    this.coverage = subproblem.addCoverage(lp);
    this.firstColumn = lp.variableCount;
    this.firstBundleRow = lp.rowCount;
    for (const _ of bundles) lp.between("", 1, [], 1);
    this.rowCount = lp.rowCount;
    this.model = openModel(lp.toData({ relaxed: true }), WARM_SIMPLEX);
  }

  /** Runs `use` on a new master, and frees it. */
  static with<Result>(subproblem: Subproblem, bundles: Bundle[], use: (master: Master) => Result): Result {
    const master = new Master(subproblem, bundles);
    try {
      return use(master);
    } finally {
      master.model.dispose();
    }
  }

  add(columns: readonly Column[]): void {
    if (columns.length === 0) return;
    const { rows, objective } = this.subproblem;
    const usage = new Float64Array(rows.rows.length);
    const cost = new Float64Array(columns.length);
    const starts = [0];
    const indices: number[] = [];
    const values: number[] = [];
    columns.forEach((column, index) => {
      const { kinds, counts } = column;
      column.years.forEach((year, entry) => {
        rows.addUsage(usage, rows.group.kinds[kinds[entry]], year, counts[entry]);
        cost[index] += objective.gainScale * counts[entry] * year.gain;
      });
      for (const row of rows.rowsOfPool[rows.group.kinds[kinds[0]].pool]) {
        if (usage[row] === 0) continue;
        indices.push(row);
        values.push(usage[row]);
        usage[row] = 0;
      }
      indices.push(this.firstBundleRow + column.bundle);
      starts.push(values.push(1));
      this.columns.push(column);
    });
    this.model.addCols({
      cost,
      lower: new Float64Array(columns.length),
      upper: new Float64Array(columns.length).fill(Infinity),
      matrix: {
        format: "csc",
        numRows: this.rowCount,
        numCols: columns.length,
        starts: Int32Array.from(starts),
        indices: Int32Array.from(indices),
        values: Float64Array.from(values),
      },
    });
  }

  /** Bars columns from use, or admits them again. The basis is kept either way. */
  setBarred(columns: readonly number[], barred: boolean): void {
    if (columns.length === 0) return;
    const selection = { kind: "set", indices: columns.map((column) => this.firstColumn + column) } as const;
    const least = new Float64Array(columns.length);
    this.model.changeColsBounds(selection, least, new Float64Array(columns.length).fill(barred ? 0 : Infinity));
  }

  /** Gives every capacity row so many hours more. */
  loosen(hours: number): void {
    const { room } = this.subproblem;
    if (room.length === 0) return;
    for (let row = 0; row < room.length; row++) room[row] += hours;
    this.model.changeRowsBounds(
      { kind: "range", from: 0, to: room.length - 1 },
      room.map(() => -Infinity),
      room,
    );
  }

  solve(): MasterSolution {
    const { model } = this;
    model.run();
    if (!isOptimal(model)) {
      // The LP is always feasible and bounded, so only a numerically poor basis can have failed it.
      model.clearSolver();
      model.run();
    }
    const { colValue, colDual, rowDual } = model.getSolution();
    return {
      value: model.getObjectiveValue(),
      belowFloor: this.coverage.belowFloor.reduce((sum, variable) => sum + colValue[variable], 0),
      prices: rowDual.slice(0, this.subproblem.room.length).map((price) => (price > 1e-11 ? price : 0)),
      thresholds: rowDual.subarray(this.firstBundleRow),
      weights: colValue.subarray(this.firstColumn),
      reducedGains: colDual.subarray(this.firstColumn),
      workOf: (pool, month) => this.coverage.work[pool][month].reduce((sum, share) => sum + colValue[share], 0),
    };
  }
}
