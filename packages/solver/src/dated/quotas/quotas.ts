import type { Attendance } from "./attendance.ts";
import { shortSets } from "./cover.ts";
import type { RiskRows, Steps } from "./risk-rows.ts";

/** A set of qualifications that gave a quota, on one day or on all. */
export interface CoverSet {
  qualifications: number[];
  day: number | null;
}

/** So many sets are taken to matter on every day. Past that there are too many, and each holds for its own day. */
const MOST_SETS_FOR_ALL_DAYS = 16;

/**
 * All that links people, as rows of one kind: at most `room` of these pools are given leave on this day. A group gives
 * one directly. A set of qualifications gives one by Hall's condition; those beyond single qualifications are added
 * when a plan breaks them.
 */
export class Quotas {
  readonly room: number[] = [];
  /** By row, one for each place of its room, where sickness gives them a cost. */
  readonly steps: (Steps | undefined)[] = [];
  /** The sets that were added, in order. Adding them to new quotas gives the same rows. */
  readonly sets: CoverSet[] = [];
  /** The rows of cell c are `rowsOfCells[firstRow[c]]` up to `firstRow[c + 1]`. */
  firstRow = new Int32Array(0);
  rowsOfCells = new Int32Array(0);
  /** Whether someone holds two qualifications, without which the first rows are all that there are. */
  readonly isCrossTrained: boolean;
  /** By row, whom it counts. `quota` names its group or set alike in every shard of a cluster. */
  readonly reach: { quota: string; pools: number[]; day: number }[] = [];
  private readonly skills: number[][];

  constructor(
    readonly attendance: Attendance,
    readonly risk: RiskRows,
    sets: readonly CoverSet[],
  ) {
    const { pools, groupRoom } = attendance;
    this.skills = pools.map(({ qualifications }) => qualifications);
    this.isCrossTrained = this.skills.some((held) => held.length > 1);
    const poolsOfGroup = groupRoom.map((): number[] => []);
    pools.forEach(({ groups }, pool) => groups.forEach((group) => poolsOfGroup[group].push(pool)));
    groupRoom.forEach((byDay, group) =>
      byDay.forEach((room, day) => this.addRow(`group ${group}`, poolsOfGroup[group], day, room)),
    );
    for (const { qualifications, stepsByDay } of risk.sets) this.addSet({ qualifications, day: null }, stepsByDay);
    this.add(sets);
  }

  get count(): number {
    return this.room.length;
  }

  /** The most that the rows' room can earn at these prices, less what its use costs in risk, with `limits` added. */
  boundAt(prices: Float64Array, limits: number): number {
    return prices.reduce((total, price, row) => {
      const steps = this.steps[row];
      if (!steps) return total + price * this.room[row];
      for (let at = 0; at < steps.length && steps[at] < price; at++) total += price - steps[at];
      return total;
    }, limits - this.risk.settled);
  }

  /** What it costs at these prices that one is away. */
  costsByCell(prices: Float64Array): Float64Array {
    const { days, barred } = this.attendance;
    const costs = Float64Array.from(barred, (isBarred) => (isBarred ? Infinity : 0));
    this.reach.forEach(({ pools, day }, row) => pools.forEach((pool) => (costs[pool * days + day] += prices[row])));
    return costs;
  }

  /** These prices by quota and day. */
  named(prices: Float64Array): Map<string, Float64Array> {
    const byQuota = new Map<string, Float64Array>();
    prices.forEach((price, row) => {
      const { quota, day } = this.reach[row];
      if (!byQuota.has(quota)) byQuota.set(quota, new Float64Array(this.attendance.days));
      byQuota.get(quota)![day] += price;
    });
    return byQuota;
  }

  /** Adds rows for the sets whose floors are not met with so many away, by cell. False if there are none. */
  addBroken(away: Float64Array): boolean {
    const { days, floors, present } = this.attendance;
    const here = new Float64Array(this.skills.length);
    const found: CoverSet[] = [];
    const known = new Set(this.sets.map(({ qualifications, day }) => `${qualifications} ${day}`));
    const first = new Set(this.risk.sets.map(({ qualifications }) => `${qualifications}`));
    for (let day = 0; day < days; day++) {
      for (let pool = 0; pool < here.length; pool++) here[pool] = present[pool * days + day] - away[pool * days + day];
      for (const qualifications of shortSets(this.skills, here, floors[day])) {
        if (first.has(`${qualifications}`) || known.has(`${qualifications} null`)) continue;
        const set = { qualifications, day: known.size < MOST_SETS_FOR_ALL_DAYS ? null : day };
        if (!known.has(`${qualifications} ${set.day}`)) found.push(set);
        known.add(`${qualifications} ${set.day}`);
      }
    }
    if (found.length > 0) this.add(found);
    return found.length > 0;
  }

  private add(sets: readonly CoverSet[]): void {
    for (const set of sets) {
      this.sets.push(set);
      this.addSet(set);
    }
    this.index();
  }

  private addSet({ qualifications, day: only }: CoverSet, stepsByDay: readonly (Steps | undefined)[] = []): void {
    const { days, floors } = this.attendance;
    const quota = qualifications.join();
    const holders = [...this.skills.keys()].filter((pool) => this.skills[pool].some((q) => qualifications.includes(q)));
    for (let day = only ?? 0; day < (only === null ? days : only + 1); day++) {
      const needed = qualifications.reduce((people, qualification) => people + floors[day][qualification], 0);
      this.addRow(quota, holders, day, this.presentIn(holders, day) - needed, stepsByDay[day]);
    }
  }

  private presentIn(pools: readonly number[], day: number): number {
    const { days, present } = this.attendance;
    return pools.reduce((people, pool) => people + present[pool * days + day], 0);
  }

  private addRow(quota: string, pools: number[], day: number, room: number, steps?: Steps): void {
    const { days, barred } = this.attendance;
    const present = this.presentIn(pools, day);
    if (room >= present && !steps?.[present - 1]) return;
    // Once the search has begun its years must stay legal, so a later row with no room is an ordinary one.
    if (room <= 0 && this.sets.length === 0) return pools.forEach((pool) => (barred[pool * days + day] = 1));
    this.room.push(room);
    this.steps.push(steps?.subarray(0, room));
    this.reach.push({ quota, pools, day });
  }

  private index(): void {
    const { days, present } = this.attendance;
    const firstRow = new Int32Array(present.length + 1);
    for (const { pools, day } of this.reach) for (const pool of pools) firstRow[pool * days + day + 1]++;
    for (let cell = 0; cell < present.length; cell++) firstRow[cell + 1] += firstRow[cell];
    const rows = new Int32Array(firstRow[present.length]);
    const cursors = firstRow.slice();
    this.reach.forEach(({ pools, day }, row) => pools.forEach((pool) => (rows[cursors[pool * days + day]++] = row)));
    this.firstRow = firstRow;
    this.rowsOfCells = rows;
  }
}
