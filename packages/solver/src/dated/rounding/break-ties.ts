import { sumOf } from "@leaveplan/domain/common";
import { DAYS_IN_WEEK, daysBetween, fillSpans, weekdayOf } from "@leaveplan/domain/dated";
import { type Random, shuffled } from "../../common/random.ts";
import type { Member } from "../clusters/member.ts";
import { optionOf } from "../clusters/options.ts";
import type { Cluster } from "../clusters/cluster.ts";
import { type YearOfDays, yearOf } from "../clusters/year.ts";
import { QUICK } from "../pricing/pricer.ts";
import { valueOf } from "../relaxation/relaxation.ts";
import { Roster } from "./roster.ts";

/** The unit of all that follows, in day worths: far below any difference in score that matters. */
const TIE = 1e-4;
/** By day of leave. A quota with no spare place left would cost 1. */
const DISLIKE = { allAway: 0.2, dayOffCharged: 1, justJoined: 0.5, besideOwnLeave: 0.03, luck: 0.002 };
const WEEK_SHIFTED = 20;
const SETTLING_IN_DAYS = 42;
const APART_DAYS = 28;

/** The same member, who would sooner have a request moved by less. */
function mindingShifts(member: Member, tie: number): Member {
  const own = member.own.map((option) => {
    if (option.isGrant || option.request === null) return option;
    const weeks = Math.abs(option.start - member.person.wishes[option.request].start) / DAYS_IN_WEEK;
    return { ...option, gain: option.gain - tie * WEEK_SHIFTED * weeks };
  });
  return { ...member, own };
}

/** Sets `dislikes`, by day, to what the member would hold against leave on it. */
function findDislikes(
  { terms: { period } }: Cluster,
  { person }: Member,
  year: YearOfDays,
  dislikes: Float64Array,
): void {
  const {
    calendar: { charged, scheduled },
    employed,
  } = person;
  const taken = [...person.fixed, ...person.absences, ...year.leaves.filter(({ request }) => request !== null)];
  dislikes.fill(0);
  for (const { start, end } of taken) {
    for (let day = Math.max(period.start, start - APART_DAYS); day <= Math.min(period.end, end + APART_DAYS); day++) {
      const distance = daysBetween({ start, end }, { start: day, end: day });
      dislikes[day - period.start] = Math.max(
        dislikes[day - period.start],
        DISLIKE.besideOwnLeave * (1 - distance / APART_DAYS),
      );
    }
  }
  fillSpans(dislikes, period, taken, 0);
  for (let at = 0; at < dislikes.length; at++) {
    if (charged[at] && !scheduled[at]) dislikes[at] += DISLIKE.dayOffCharged;
    if (period.start + at < employed.start + SETTLING_IN_DAYS) dislikes[at] += DISLIKE.justJoined;
  }
}

/** Moves free some days, so those who are short look again, until none of them gains. */
function topUp(roster: Roster): void {
  const { members, everyone } = roster.cluster;
  const isShort = (member: number): boolean =>
    sumOf(roster.years[member].leaves, ({ size }) => size) < members[member].days;
  for (let hasGained = true; hasGained;) {
    hasGained = everyone.filter((member) => isShort(member) && roster.replan(member)).length > 0;
  }
}

/**
 * At no cost in score, moves leave that nobody asked for to where most cover is spare and fewest are away, and shifts a
 * request no further than it must. Anyone who can gain in the room that is left does so.
 */
export function breakTies(cluster: Cluster, years: readonly YearOfDays[], random: Random): YearOfDays[] {
  const { terms, quotas, members } = cluster;
  const { days } = quotas.attendance;
  const tie = TIE * cluster.dayWorth;
  const roster = new Roster(cluster, years);
  const mostRoom = quotas.room.reduce((most, room) => Math.max(most, room), 1);
  // Clusters know nothing of each other, so without luck they would all favour the same weeks.
  let weekLuck = 0;
  const crowding = Float64Array.from({ length: days }, (_, at) => {
    if (weekdayOf(terms.period.start + at) === 1) weekLuck = (DISLIKE.luck * random()) / mostRoom;
    return weekLuck;
  });
  const count = (member: number, year: YearOfDays, change: number): void => {
    for (const cell of cluster.cellsOf(member, year))
      crowding[cell % days] += (change * DISLIKE.allAway) / members.length;
  };
  years.forEach((year, member) => count(member, year, 1));

  const fullness = new Float64Array(quotas.count);
  const refresh = (rows: Iterable<number>): void => {
    for (const row of rows)
      fullness[row] = roster.riskCosts[row] + tie * (1 - (quotas.room[row] - roster.loads[row] - 1) / mostRoom);
  };
  refresh(fullness.keys());
  const dislikes = new Float64Array(days);
  for (const member of shuffled(cluster.everyone, random)) {
    const self = members[member];
    const before = roster.clear(member);
    count(member, before, -1);
    refresh(cluster.rowsOf(member, before));
    const costs = cluster.costsOf(member, fullness, roster.fullRowCosts);
    findDislikes(cluster, self, before, dislikes);
    const { scheduled } = self.person.calendar;
    for (let day = 0; day < days; day++) costs[day] += tie * (dislikes[day] + scheduled[day] * crowding[day]);
    const found = cluster.pricer.best(
      mindingShifts(self, tie),
      costs,
      { ...before, score: before.score - 1e3 * tie },
      QUICK,
    );
    const year = yearOf(
      self,
      found.year.leaves.map((leave) => optionOf(terms, self.person, leave)),
    );
    const worthOf = (own: YearOfDays): number =>
      valueOf({ year: own, rows: cluster.rowsOf(member, own) }, roster.riskCosts);
    roster.set(member, worthOf(year) > worthOf(before) - 1e-9 ? year : before);
    count(member, roster.years[member], 1);
    refresh(cluster.rowsOf(member, roster.years[member]));
  }
  topUp(roster);
  return roster.years;
}
