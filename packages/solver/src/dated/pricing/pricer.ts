import { type DatedTerms, daysIn, lengthOf } from "@leaveplan/domain/dated";
import { checkTime } from "../../common/lp/deadline.ts";
import { isStartDay, type Member } from "../clusters/member.ts";
import { type Option, optionOf, unrequestedGain } from "../clusters/options.ts";
import { yearOf, type YearOfDays } from "../clusters/year.ts";
import { kernel, memory } from "../../common/kernel.ts";
import { type MemberRecord, recordOf } from "./record.ts";

export interface Priced {
  year: YearOfDays;
  /** No year is worth more than this, less the cost of its days. It is `year`'s unless the search ran out of room. */
  limit: number;
}

/** Labels kept at a stop: enough to find a good year, or to prove the best but for extreme shapes. */
export const QUICK = 24;
export const THOROUGH = 600;
const TOLERANCE = 1e-7;

type Calendar = Member["person"]["calendar"];

/** What the kernel has been given last, and need not be given again. */
const given: { terms?: DatedTerms; calendar?: Calendar } = {};
const chargedDaysOf = new WeakMap<Calendar, Int16Array>();

function giveRules(terms: DatedTerms): void {
  const { period, rules, mainLeaveWindow } = terms;
  const days = lengthOf(period);
  if (days > kernel().MOST_DAYS.value) throw new RangeError("The period is too long for the pricing kernel");
  const within = (day: number): number => Math.min(days, Math.max(-1, day - period.start));
  kernel().setRules(
    days,
    rules.minLeaveDays,
    rules.maxLeaveDays ?? days,
    rules.minDaysBetween,
    within(mainLeaveWindow.start),
    within(mainLeaveWindow.end),
    unrequestedGain(terms, 1, 1),
    unrequestedGain(terms, 1, 2),
  );
  const mayStart = daysIn(period).map((day) => Number(isStartDay(terms, day)));
  memory().bytes.set(mayStart, kernel().mayStart.value);
  given.terms = terms;
}

function giveCalendar(calendar: Calendar): void {
  if (!chargedDaysOf.has(calendar)) {
    chargedDaysOf.set(calendar, new Int16Array([...calendar.charged.keys()].filter((at) => calendar.charged[at])));
  }
  const [{ shorts }, { chargedBefore, peakBefore, scheduledBefore, chargedDays }] = [memory(), kernel()];
  shorts.set(calendar.chargedBefore, chargedBefore.value / 2);
  shorts.set(calendar.peakBefore, peakBefore.value / 2);
  shorts.set(calendar.scheduledBefore, scheduledBefore.value / 2);
  shorts.set(chargedDaysOf.get(calendar)!, chargedDays.value / 2);
  given.calendar = calendar;
}

/** Finds a member's best year when each day away has a cost. The search itself is in kernel/pricing. */
export class Pricer {
  /** A measure of effort that is the same on every machine. */
  calls = 0;
  private readonly records = new WeakMap<Member, MemberRecord>();
  private readonly kernel = kernel();
  private readonly costsAt = this.kernel.costs.value / 8;
  private readonly closedAt = this.kernel.closed.value;

  constructor(private readonly terms: DatedTerms) {}

  /** `costs` is by day, and infinite where they may not be away. `hint` is returned unless a year beats it. */
  best(member: Member, costs: Float64Array, hint: YearOfDays, width: number): Priced {
    this.calls++;
    const { numbers, sidePrices } = this.prepare(member, costs);
    const first = this.terms.period.start;
    let hinted = hint.score;
    for (const { start, end } of hint.leaves) hinted -= this.kernel.costOf(start - first, end - first);
    const none = yearOf(member, []);
    const count = this.kernel.findBest(Math.max(hinted, none.score), width);

    const recordAt = this.kernel.reserveRecord(0) / 8;
    const { floats } = memory();
    for (let at = 0; at < sidePrices; at++) numbers[at] = floats[recordAt + at];
    const known = none.score > hinted + TOLERANCE ? none : hint;
    return { year: count > 0 ? yearOf(member, this.found(member, count)) : known, limit: this.kernel.lastLimit() };
  }

  /** Every option, but for those that are proven to be in no year worth `least` at these costs. */
  optionsWorth(member: Member, costs: Float64Array, least: number): Option[] {
    this.prepare(member, costs);
    return this.found(member, this.kernel.findWorth(least));
  }

  private prepare(member: Member, costs: Float64Array): MemberRecord {
    checkTime();
    const { terms } = this;
    const { calendar, allowance } = member.person;
    if (given.terms !== terms) giveRules(terms);
    if (given.calendar !== calendar) giveCalendar(calendar);
    let record = this.records.get(member);
    if (!record) this.records.set(member, (record = recordOf(terms, member)));

    const recordAt = this.kernel.reserveRecord(record.numbers.length) / 8;
    const { floats, bytes } = memory();
    floats.set(record.numbers, recordAt);
    floats.set(costs, this.costsAt);
    bytes.set(member.closed, this.closedAt);
    const mustFreeWork = terms.rules.freesWork && terms.rules.counting !== "working";
    this.kernel.setMember(
      member.days,
      member.leaves,
      member.peakDays,
      member.owesMain ? allowance.mainDays : 0,
      member.grantBonus,
      record.choices,
      member.own.length,
      calendar.weekSize,
      mustFreeWork ? calendar.leastWorkShare : -1,
    );
    this.kernel.prepare();
    return record;
  }

  private found({ own, person }: Member, count: number): Option[] {
    const { terms } = this;
    const { foundAt, ownOf, startOf, endOf } = this.kernel;
    const options: Option[] = [];
    for (let at = 0; at < count; at++) {
      const leave = foundAt(at);
      if (ownOf(leave) >= 0) options.push(own[ownOf(leave)]);
      else {
        const [start, end] = [terms.period.start + startOf(leave), terms.period.start + endOf(leave)];
        options.push(optionOf(terms, person, { start, end, request: null }));
      }
    }
    return options;
  }
}
