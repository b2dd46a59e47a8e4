import { floatsAt, kernel, memory } from "../../common/kernel.ts";
import type { Quotas } from "../quotas/quotas.ts";
import { costOfLoad } from "../quotas/risk-rows.ts";

/** The rows that the kernel has been given last. */
const given: { quotas?: Quotas; count?: number } = {};

function giveRows(quotas: Quotas): void {
  kernel().reserveRows(quotas.count);
  const { firstRow, rowsOfCells } = quotas;
  const [firstRowsAt, rowsAt] = [
    kernel().reserveFirstRows(firstRow.length),
    kernel().reserveRowsOfCells(rowsOfCells.length),
  ];
  memory().ints.set(firstRow, firstRowsAt / 4);
  memory().ints.set(rowsOfCells, rowsAt / 4);
  // Rows' steps are parts of a few shared tables.
  const tables = new Map<ArrayBufferLike, number>();
  let length = 0;
  quotas.steps.forEach((steps, row) => {
    if (!steps) return;
    if (!tables.has(steps.buffer)) {
      tables.set(steps.buffer, length);
      length += steps.buffer.byteLength / 8;
    }
    kernel().setSteps(row, tables.get(steps.buffer)! + steps.byteOffset / 8, steps.length);
  });
  const all = floatsAt(kernel().reserveSteps(length), length);
  for (const [buffer, first] of tables) all.set(new Float64Array(buffer), first);
  Object.assign(given, { quotas, count: quotas.count });
}

/** The going price of each row, which kernel/lp keeps. A new one ends the last. Its arrays last until the next call. */
export class RowPrices {
  private readonly count: number;
  private readonly costs: Float64Array;

  constructor(
    private readonly quotas: Quotas,
    centres: ArrayLike<number>,
    stiffness: number,
    taken: ArrayLike<number> = [],
  ) {
    const count = (this.count = quotas.count);
    this.costs = new Float64Array(quotas.attendance.days);
    if (given.quotas !== quotas || given.count !== count) giveRows(quotas);
    this.centres.fill(0).set(centres);
    const { excesses } = this;
    for (let row = 0; row < count; row++) excesses[row] = (row < taken.length ? taken[row] : 0) - quotas.room[row];
    kernel().startPrices(stiffness);
    this.surcharge();
  }

  /** They tend to the LP's dual values. */
  get centres(): Float64Array {
    return floatsAt(kernel().centresAt(), this.count);
  }

  /** For `costsOf`: by row, infinite where it is full. */
  surcharge(fullRowCosts: ArrayLike<number> = []): void {
    floatsAt(kernel().reserveSurcharges(this.count), this.count).fill(0).set(fullRowCosts);
  }

  /** As the cluster's `costsOf`, at the going prices. */
  costsOf(member: number, scheduled: Uint8Array): Float64Array {
    const { costs } = this;
    const { poolOf, barred } = this.quotas.attendance;
    const firstCell = poolOf[member] * costs.length;
    const first = kernel().sumByDay(firstCell, costs.length) / 8;
    const { floats } = memory();
    for (let day = 0; day < costs.length; day++) {
      costs[day] = scheduled[day] === 0 ? 0 : barred[firstCell + day] ? Infinity : floats[first + day];
    }
    return costs;
  }

  private get excesses(): Float64Array {
    return floatsAt(kernel().excessesAt(), this.count);
  }

  /** The loads' risk, and their excess at its price and a surcharge. */
  cost(surcharge: number): number {
    const prices = floatsAt(kernel().pricesAt(), this.count);
    return this.excesses.reduce((cost, excess, row) => {
      const steps = this.quotas.steps[row];
      const risk = steps ? costOfLoad(steps, excess + steps.length) : 0;
      return cost + Math.max(0, excess) * (prices[row] + surcharge) + risk;
    }, 0);
  }
}
