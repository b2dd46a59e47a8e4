import { sumOf } from "@leaveplan/domain/common";
import type { Cluster } from "../clusters/cluster.ts";
import { lacksMain, type YearOfDays, yearOf } from "../clusters/year.ts";
import { QUICK } from "../pricing/pricer.ts";

/** After so many rounds of repair, those in the way lose their leave: that cannot break another quota. */
const MOST_REPAIRS = 20;

/** One year for each member, and how full that makes the rows. It may break them. */
export class Roster {
  readonly years: YearOfDays[];
  private rows: number[][] = [];
  loads = new Int32Array(0);
  /** By row: infinite if it has no room for one more, else 0. */
  fullRowCosts = new Float64Array(0);
  /** By row, what one more would cost in risk. */
  riskCosts = new Float64Array(0);
  private risk = 0;

  constructor(
    readonly cluster: Cluster,
    years: readonly YearOfDays[],
  ) {
    this.years = [...years];
    this.takeInRows();
  }

  get score(): number {
    return sumOf(this.years, ({ score }) => score) - this.risk;
  }

  /** Whether everyone has the leave that they must have. */
  get isComplete(): boolean {
    return !this.years.some(({ leaves }, member) => lacksMain(this.cluster.members[member], leaves));
  }

  /** Catches up with the quotas, if they have gained rows. */
  takeInRows(): void {
    const { room, steps, risk } = this.cluster.quotas;
    if (this.rows.length > 0 && this.loads.length === room.length) return;
    this.loads = new Int32Array(room.length);
    this.fullRowCosts = Float64Array.from(room, (people) => (people > 0 ? 0 : Infinity));
    this.riskCosts = Float64Array.from(steps, (own) => own?.[0] ?? 0);
    this.risk = risk.settled;
    this.rows = this.years.map((year, member) => this.cluster.rowsOf(member, year));
    for (const rows of this.rows) this.book(rows, 1);
  }

  set(member: number, year: YearOfDays, rows = this.cluster.rowsOf(member, year)): void {
    this.book(this.rows[member], -1);
    this.years[member] = year;
    this.book((this.rows[member] = rows), 1);
  }

  /** Notes these members' years, and gives a function that puts them back. */
  remember(members: readonly number[]): () => void {
    const years = members.map((member) => this.years[member]);
    return () => members.forEach((member, at) => years[at] === this.years[member] || this.set(member, years[at]));
  }

  /** Gives the year that the member had. */
  clear(member: number): YearOfDays {
    const year = this.years[member];
    this.set(member, yearOf(this.cluster.members[member], []), []);
    return year;
  }

  /** Re-plans those who are in a broken quota, known or not yet known, until none is. */
  repair(): void {
    const { cluster, years } = this;
    for (
      let round = 0;
      round === 0 || cluster.addQuotasBrokenBy(years.map((year, member) => ({ member, year, weight: 1 })));
      round++
    ) {
      this.takeInRows();
      if (this.loads.every((load, row) => load <= cluster.quotas.room[row])) continue;
      for (const member of years.keys()) {
        if (!this.isCrowded(member)) continue;
        if (round < MOST_REPAIRS) this.replan(member);
        else this.clear(member);
      }
    }
  }

  private isCrowded(member: number): boolean {
    const { room } = this.cluster.quotas;
    return this.rows[member].some((row) => this.loads[row] > room[row]);
  }

  /** Gives the member their best year in the room that the others leave. True if that changed it. */
  replan(member: number): boolean {
    const before = this.clear(member);
    const costs = this.cluster.costsOf(member, this.riskCosts, this.fullRowCosts);
    const { year } = this.cluster.bestYear(member, costs, before, QUICK);
    this.set(member, year);
    return year !== before;
  }

  private book(rows: readonly number[], change: 1 | -1): void {
    const { loads, fullRowCosts, riskCosts } = this;
    const { room, steps } = this.cluster.quotas;
    for (const row of rows) {
      fullRowCosts[row] = (loads[row] += change) < room[row] ? 0 : Infinity;
      const own = steps[row];
      if (own === undefined) continue;
      const next = loads[row] < own.length ? own[loads[row]] : 0;
      this.risk += change > 0 ? riskCosts[row] : -next;
      riskCosts[row] = next;
    }
  }
}
