import { type Random, shuffled } from "../../common/random.ts";
import type { Cluster } from "../clusters/cluster.ts";
import { sameYear, type YearOfDays, yearOf } from "../clusters/year.ts";
import { QUICK, THOROUGH } from "../pricing/pricer.ts";
import { chargeFor, type Decision, keeps } from "./decisions.ts";
import { type Address, kernel, writeList } from "../../common/kernel.ts";
import { RowPrices } from "./row-prices.ts";

/** A year that a member holds in part. Their weights add up to 1. */
export interface Share {
  year: YearOfDays;
  weight: number;
}

export class Column implements Share {
  readonly address: Address;

  constructor(
    member: number,
    readonly year: YearOfDays,
    readonly rows: number[],
  ) {
    writeList(rows);
    this.address = kernel().addColumn(member, year.score, rows.length);
  }

  get weight(): number {
    return kernel().weightOf(this.address);
  }

  /** Its score less its rows, at the going prices. */
  get value(): number {
    return kernel().valueOf(this.address);
  }

  shift(change: number): void {
    kernel().shift(this.address, change);
  }
}

/** Unused years are kept for a while, as trying one again is far cheaper than finding it again. */
const SPARE_COLUMNS = 5;

/**
 * The LP in which members hold mixes of years, solved by an augmented Lagrangian: each in turn shifts weight to their
 * best year at the going prices, which answer at once. The weights are in the kernel, so a new one ends the last.
 */
export class Relaxation {
  readonly columns = new Map<number, Column[]>();
  readonly rows: RowPrices;
  private readonly decisions = new Map<number, Decision[]>();

  /** `taken` is by row: the room that is used by members who are not among `mixes`. */
  constructor(
    readonly cluster: Cluster,
    mixes: Iterable<[member: number, shares: readonly Share[]]>,
    start: {
      centres: ArrayLike<number>;
      stiffness: number;
      taken?: ArrayLike<number>;
      decisions?: readonly Decision[];
    },
    private readonly random: Random,
  ) {
    this.rows = new RowPrices(cluster.quotas, start.centres, start.stiffness * cluster.dayWorth, start.taken);
    kernel().startMixes(cluster.members.length);
    for (const [member, shares] of mixes) {
      const own = shares.map(({ year }) => new Column(member, year, cluster.rowsOf(member, year)));
      own.forEach((column, at) => column.shift(shares[at].weight));
      this.columns.set(member, own);
    }
    for (const decision of start.decisions ?? [])
      this.decisions.set(decision.member, [...(this.decisions.get(decision.member) ?? []), decision]);
    for (const [member, decisions] of this.decisions) {
      if (this.of(member).every(({ year }) => keeps(year, decisions))) continue;
      const { column: fallback } = this.price(member, THOROUGH);
      this.keepOnly(member, (column) => column === fallback || keeps(column.year, decisions), fallback.year);
    }
  }

  get mixes(): [member: number, shares: Share[]][] {
    return [...this.columns].map(([member, own]) => [member, own.map(({ year, weight }) => ({ year, weight }))]);
  }

  /** About what the LP is worth: the mix's score, less its risk, and less dear prices for the room that it lacks. */
  get estimate(): number {
    let score = 0;
    for (const own of this.columns.values()) for (const { year, weight } of own) score += weight * year.score;
    return score - this.rows.cost(this.cluster.dayWorth / 10) - this.cluster.quotas.risk.settled;
  }

  /** Each of these members looks for a better year at the going prices, outside full rows. Gives those who found one. */
  explore(members: readonly number[], fullRowCosts?: Float64Array): number[] {
    this.rows.surcharge(fullRowCosts);
    return shuffled(members, this.random).filter((member) => {
      const { isNew } = this.price(member, QUICK);
      kernel().balance(member, true);
      return isNew;
    });
  }

  /** Sweeps over the years that are already known. */
  settle(sweeps: number): void {
    writeList(shuffled([...this.columns.keys()], this.random));
    kernel().settle(sweeps, this.columns.size);
  }

  /** By member, the most that a year of theirs is worth at these prices. */
  limitsAt(prices: Float64Array): number[] {
    return [...this.columns.keys()].map((member) => this.price(member, THOROUGH, prices).limit);
  }

  /** The member takes this year whole, and leaves the LP. */
  fix(member: number, held: Column): void {
    for (const column of this.of(member)) column.shift((column === held ? 1 : 0) - column.weight);
    this.columns.delete(member);
  }

  /** Takes away the member's years that lie in a full row. True if they held any. */
  keepOutOf(member: number, fullRowCosts: Float64Array): boolean {
    const fits = ({ rows }: Column): boolean => hasRoom(rows, fullRowCosts);
    return !this.of(member).every(fits) && this.keepOnly(member, fits, yearOf(this.cluster.members[member], []));
  }

  of(member: number): Column[] {
    return this.columns.get(member) as Column[];
  }

  /** The weight of the others goes to `instead`. True if there was any. */
  private keepOnly(member: number, fits: (column: Column) => boolean, instead: YearOfDays): boolean {
    const own = this.of(member);
    this.retain(member, fits);
    const fallback = this.columnOf(member, instead);
    const lost = own.filter((column) => column.weight > 0 && !fits(column));
    for (const column of lost) {
      fallback.shift(column.weight);
      column.shift(-column.weight);
    }
    return lost.length > 0;
  }

  private retain(member: number, stays: (column: Column) => boolean): void {
    const kept = this.of(member).filter((column) => stays(column) || kernel().dropColumn(member, column.address));
    this.columns.set(member, kept);
  }

  private columnOf(member: number, year: YearOfDays): Column {
    const own = this.of(member);
    const known = own.find((column) => sameYear(column.year, year));
    return known ?? own[own.push(new Column(member, year, this.cluster.rowsOf(member, year))) - 1];
  }

  /** At the going prices, unless others are given. */
  private price(
    member: number,
    width: number,
    prices?: Float64Array,
  ): { column: Column; limit: number; isNew: boolean } {
    const { cluster } = this;
    const ranked = this.of(member);
    sortByValue(ranked);
    let spare = 0;
    if (ranked.length > SPARE_COLUMNS) this.retain(member, ({ weight }) => weight > 0 || spare++ < SPARE_COLUMNS);
    const { scheduled } = cluster.members[member].person.calendar;
    const costs = prices ? cluster.costsOf(member, prices) : this.rows.costsOf(member, scheduled);
    const reward = chargeFor(cluster, this.decisions.get(member) ?? [], costs);
    const { year, limit } = cluster.bestYear(member, costs, ranked[0].year, width);
    return { column: this.columnOf(member, year), limit: limit - reward, isNew: year !== ranked[0].year };
  }
}

/** The best first. They are few, and mostly in order from the last time. */
function sortByValue(columns: Column[]): void {
  const values: number[] = [];
  for (let next = 0; next < columns.length; next++) {
    const column = columns[next];
    const { value } = column;
    let at = next;
    for (; at > 0 && values[at - 1] < value; at--) {
      values[at] = values[at - 1];
      columns[at] = columns[at - 1];
    }
    values[at] = value;
    columns[at] = column;
  }
}

export function hasRoom(rows: readonly number[], fullRowCosts: Float64Array): boolean {
  for (let at = 0; at < rows.length; at++) if (fullRowCosts[rows[at]] !== 0) return false;
  return true;
}

export function valueOf({ year, rows }: Pick<Column, "year" | "rows">, prices: Float64Array): number {
  let value = year.score;
  for (let at = 0; at < rows.length; at++) value -= prices[rows[at]];
  return value;
}
