import { floatsAt, kernel } from "../kernel.ts";
import type { Quotas } from "../quotas/quotas.ts";
import { costOfLoad } from "../quotas/risk-rows.ts";

/** The rows that the kernel has been given last. */
const given: { quotas?: Quotas; count?: number } = {};

function giveRows(quotas: Quotas): void {
  kernel().reserveRows(quotas.count);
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

  constructor(
    private readonly quotas: Quotas,
    centres: ArrayLike<number>,
    stiffness: number,
    taken: ArrayLike<number> = [],
  ) {
    const count = (this.count = quotas.count);
    if (given.quotas !== quotas || given.count !== count) giveRows(quotas);
    this.centres.fill(0).set(centres);
    const { excesses } = this;
    for (let row = 0; row < count; row++) excesses[row] = (row < taken.length ? taken[row] : 0) - quotas.room[row];
    kernel().startPrices(stiffness);
  }

  /** They tend to the LP's dual values. */
  get centres(): Float64Array {
    return floatsAt(kernel().centresAt(), this.count);
  }

  get prices(): Float64Array {
    return floatsAt(kernel().pricesAt(), this.count);
  }

  private get excesses(): Float64Array {
    return floatsAt(kernel().excessesAt(), this.count);
  }

  /** The loads' risk, and their excess at its price and a surcharge. */
  cost(surcharge: number): number {
    const { prices } = this;
    return this.excesses.reduce((cost, excess, row) => {
      const steps = this.quotas.steps[row];
      const risk = steps ? costOfLoad(steps, excess + steps.length) : 0;
      return cost + Math.max(0, excess) * (prices[row] + surcharge) + risk;
    }, 0);
  }
}
