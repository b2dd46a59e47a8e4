import { includesDay, lengthOf, overlapOf, type Span } from "../days.ts";
import { AddedRisk } from "../sickness/added-risk.ts";
import { type DatedTerms, riskWeightOf } from "../terms/dated-terms.ts";
import type { Person } from "../terms/person.ts";
import type { Year } from "../year.ts";
import { Matching } from "./matching.ts";
import { Pools } from "./pools.ts";

/** What limits how many are away at once. `index` is into the problem's list of that kind. */
export interface Quota {
  kind: "qualification" | "group";
  index: number;
}

/** What someone does on a day. The first two are the values of a calendar's `scheduled`. */
export const NOT_SCHEDULED = 0;
export const PRESENT = 1;
export const ABSENT = 2;
export const ON_FIXED_LEAVE = 3;
export const ON_PLANNED_LEAVE = 4;

export function quotasOf({ qualifications, groups }: Person): Quota[] {
  return [
    ...groups.map((index): Quota => ({ kind: "group", index })),
    ...qualifications.map((index): Quota => ({ kind: "qualification", index })),
  ];
}

export function allQuotas({ qualifications, groups }: DatedTerms): Quota[] {
  return [
    ...qualifications.map((_, index): Quota => ({ kind: "qualification", index })),
    ...groups.map((_, index): Quota => ({ kind: "group", index })),
  ];
}

export function quotaKey({ kind, index }: Quota): string {
  return `${kind} ${index}`;
}

export function quotaId(terms: DatedTerms, { kind, index }: Quota): string {
  return (kind === "group" ? terms.groups : terms.qualifications)[index].id;
}

/** Staff who are not among the terms' people, and are known only by their numbers on each day. */
export interface Others {
  pools: { qualifications: number[]; present: Int16Array }[];
  /** By group. */
  away: Int16Array[];
}

/** Who is away on each day, and who else may be. `at` counts days from the start of the period. */
export class Room {
  readonly terms: DatedTerms;
  readonly pools: Pools;
  readonly years: Year[];
  readonly dayCount: number;
  /** By group and day: the members away, and those of them on planned leave. */
  readonly away: Int32Array[];
  readonly onPlannedLeave: Int32Array[];
  /** By person, then day. */
  private readonly doings: Uint8Array;
  /** By pool, then day. */
  private readonly present: Int16Array;
  /** Made when first asked for. */
  private readonly matchings: (Matching | undefined)[];
  private addedRisk?: AddedRisk;
  private widerGroup = -1;
  private readonly otherPools: Others["pools"];

  constructor(terms: DatedTerms, years?: readonly Year[], others?: Others) {
    const { people, groups, period } = terms;
    this.terms = terms;
    this.otherPools = others?.pools ?? [];
    this.pools = new Pools(terms, this.otherPools);
    this.years = people.map(() => []);
    this.dayCount = lengthOf(period);
    this.away = groups.map((_, group) =>
      others ? Int32Array.from(others.away[group]) : new Int32Array(this.dayCount),
    );
    this.onPlannedLeave = groups.map(() => new Int32Array(this.dayCount));
    this.doings = new Uint8Array(people.length * this.dayCount);
    this.matchings = Array.from({ length: this.dayCount });
    this.present = new Int16Array(this.pools.held.length * this.dayCount);
    for (const person of people) {
      const { index, calendar } = person;
      const [{ present, dayCount }, { scheduled }, first] = [this, calendar, this.pools.poolOf[index] * this.dayCount];
      for (let at = 0; at < dayCount; at++) present[first + at] += scheduled[at];
      this.doings.set(calendar.scheduled, index * this.dayCount);
      this.change(person, person.absences, PRESENT, ABSENT);
      this.change(person, person.fixed, PRESENT, ON_FIXED_LEAVE);
      if (years) this.setYear(person, years[index]);
    }
  }

  /** With `sickness`, what the planned leave adds to the risk. */
  get risk(): AddedRisk | undefined {
    const { terms, pools } = this;
    if (this.addedRisk || !terms.sickRates) return this.addedRisk;
    const risk = new AddedRisk(terms, pools, terms.sickRates, (at) => this.headsOn(at, [PRESENT, ON_PLANNED_LEAVE]));
    this.doings.forEach((doing, cell) => {
      if (doing === ON_PLANNED_LEAVE) risk.depart(pools.poolOf[Math.floor(cell / this.dayCount)], cell % this.dayCount);
    });
    return (this.addedRisk = risk);
  }

  /** What that takes from the score. */
  get riskCost(): number {
    return riskWeightOf(this.terms) * (this.risk?.total ?? 0);
  }

  doingOf({ index }: Person, at: number): number {
    return this.doings[index * this.dayCount + at];
  }

  presentIn(pool: number, at: number): number {
    return this.present[pool * this.dayCount + at];
  }

  setYear(person: Person, year: Year): void {
    const gone = this.years[person.index].filter((leave) => !year.includes(leave));
    this.years[person.index] = year;
    this.change(person, gone, ON_PLANNED_LEAVE, PRESENT, year);
    this.change(person, year, PRESENT, ON_PLANNED_LEAVE);
  }

  /** The floors, as far as those present can fill them. */
  matchingOn(at: number): Matching {
    return (this.matchings[at] ??= this.match(at, [PRESENT]));
  }

  /** By pool, how many do one of these things. */
  headsOn(at: number, doings: readonly number[]): Int16Array {
    const { people } = this.terms;
    const { poolOf, held } = this.pools;
    const present = new Int16Array(held.length);
    const counted = doings.reduce((bits, doing) => bits | (1 << doing), 0);
    if (counted === 1 << PRESENT) {
      for (let pool = 0; pool < present.length; pool++) present[pool] = this.presentIn(pool, at);
    } else {
      for (let index = 0, cell = at; index < people.length; index++, cell += this.dayCount) {
        present[poolOf[index]] += (counted >> this.doings[cell]) & 1;
      }
    }
    if (doings.includes(PRESENT)) {
      this.otherPools.forEach((others, index) => (present[this.pools.furtherPools[index]] += others.present[at]));
    }
    return present;
  }

  /** The floors, filled by all who do one of these things. */
  match(at: number, doings: readonly number[]): Matching {
    const floors = new Int32Array(this.terms.qualifications.map(({ floor }) => floor[at]));
    return new Matching(this.pools, this.headsOn(at, doings), floors);
  }

  /** All that is required, floors first, as far as those present can fill it. */
  staffingOn(at: number): Matching {
    const { coverage, qualifications } = this.terms;
    if (coverage === 1) return this.matchingOn(at);
    return this.matchingOn(at).widened(new Int32Array(qualifications.map(({ required }) => required[at])));
  }

  /** Whether it lets no more of its present staff go. */
  isFull({ kind, index }: Quota, at: number): boolean {
    if (kind === "group") return this.isGroupFull(index, at);
    return this.terms.qualifications[index].floor[at] > 0 && this.matchingOn(at).isExhausted(index);
  }

  /** Whether they are at work, and may not go. */
  isNeeded(person: Person, at: number): boolean {
    if (this.doingOf(person, at) !== PRESENT) return false;
    for (const group of person.groups) if (this.isGroupFull(group, at)) return true;
    return person.qualifications.length > 0 && !this.matchingOn(at).canSpare(this.pools.poolOf[person.index]);
  }

  /** The days of the span on which they are needed, as day numbers. */
  daysNeeded(person: Person, span: Span): number[] {
    const { period } = this.terms;
    const { start, end } = overlapOf(span, period);
    const days: number[] = [];
    for (let day = start; day <= end; day++) if (this.isNeeded(person, day - period.start)) days.push(day);
    return days;
  }

  /** Counts the days needed in any part of `within`, in constant time. It holds until the room changes. */
  neededCounter(person: Person, within: Span): (span: Span) => number {
    const { start, end } = overlapOf(within, this.terms.period);
    const length = Math.max(0, end - start + 1);
    const before = new Int16Array(length + 1);
    const first = start - this.terms.period.start;
    for (let day = 0; day < length; day++) before[day + 1] = before[day] + Number(this.isNeeded(person, first + day));
    const upTo = (day: number): number => before[Math.min(length, Math.max(0, day - start))];
    return (span) => upTo(span.end + 1) - upTo(span.start);
  }

  /** Runs a trial in which the group may have one more away, or the qualification has one more holder, every day. */
  withOneMorePlace<Result>({ kind, index }: Quota, trial: () => Result): Result {
    const matchings = kind === "group" ? [] : this.matchings.map((_, at) => this.matchingOn(at));
    for (const matching of matchings) matching.arrive(index);
    this.widerGroup = kind === "group" ? index : -1;
    const result = trial();
    this.widerGroup = -1;
    for (const matching of matchings) matching.depart(index);
    return result;
  }

  private isGroupFull(group: number, at: number): boolean {
    return this.away[group][at] >= this.terms.groups[group].maxAway[at] + Number(group === this.widerGroup);
  }

  private change(person: Person, spans: readonly Span[], from: number, to: number, except: Year = []): void {
    const { period } = this.terms;
    const pool = this.pools.poolOf[person.index];
    const leaving = to === PRESENT ? -1 : 1;
    const isPlanned = from === ON_PLANNED_LEAVE || to === ON_PLANNED_LEAVE;
    for (const span of spans) {
      const { start, end } = overlapOf(span, period);
      for (let day = start, at = start - period.start; day <= end; day++, at++) {
        if (this.doingOf(person, at) !== from || except.some((leave) => includesDay(leave, day))) continue;
        this.doings[person.index * this.dayCount + at] = to;
        this.present[pool * this.dayCount + at] -= leaving;
        if (to === PRESENT) this.matchings[at]?.arrive(pool);
        else this.matchings[at]?.depart(pool);
        this.addedRisk?.[to === PRESENT ? "arrive" : "depart"](pool, at);
        for (const group of person.groups) {
          this.away[group][at] += leaving;
          if (isPlanned) this.onPlannedLeave[group][at] += leaving;
        }
      }
    }
  }
}
