// Entitlements for which there are too few days.
import { groupBy } from "../../common/group-by.ts";
import { sum, sumOf } from "../../common/numbers.ts";
import { headroom } from "../cover/headroom.ts";
import { type Quota, quotaId, type Room } from "../cover/room.ts";
import { DAYS_IN_WEEK, weekdayOf } from "../days.ts";
import { whyNoLeaveAtAll } from "../explain/shortfalls.ts";
import type { DatedTerms } from "../terms/dated-terms.ts";
import type { Person } from "../terms/person.ts";
import { fillSpans } from "../terms/work-calendar.ts";
import { type Finding, pathOfQuota } from "./finding.ts";

/** People who share a limit. `mostAway` is no lower than how many of them may go on a day. */
interface Team {
  quotas: Quota[];
  members: Person[];
  mostAway: (at: number) => number;
}

/** By day, 1 where the day is charged and nothing of their own keeps them from leave. */
function openDaysOf({ period }: DatedTerms, { calendar, blocked, absences, fixed }: Person): Uint8Array {
  return fillSpans(calendar.charged.slice(), period, [...blocked, ...absences, ...fixed], 0);
}

/** min(open days, maxLeaves × maxLeaveDays, open days off peak + maxPeakDays); 0 if no size of leave is allowed */
function mostOwnDays(terms: DatedTerms, { allowance }: Person, open: Uint8Array): number {
  const longest = terms.rules.maxLeaveDays ?? open.length;
  if (allowance.leaves === 0 || allowance.mainDays > longest) return 0;
  const { isPeak } = terms.calendar;
  let [days, offPeak] = [0, 0];
  for (let at = 0; at < open.length; at++) {
    days += open[at];
    offPeak += open[at] & ~isPeak[at];
  }
  return Math.min(days, allowance.leaves * longest, offPeak + allowance.peakDays);
}

/** For each qualification, the first of those that are joined to it through shared staff. */
function familiesOf({ terms, pools }: Room): number[] {
  const first = [...terms.qualifications.keys()];
  const rootOf = (index: number): number => (first[index] === index ? index : (first[index] = rootOf(first[index])));
  for (const held of pools.held) {
    const roots = held.map(rootOf);
    for (const root of roots) first[root] = Math.min(...roots);
  }
  return first.map((_, index) => rootOf(index));
}

function teamsOf(room: Room): Team[] {
  const { people, groups, qualifications } = room.terms;
  const [members, holders] = [groups.map((): Person[] => []), qualifications.map((): Person[] => [])];
  for (const person of people) {
    for (const index of person.groups) members[index].push(person);
    for (const index of person.qualifications) holders[index].push(person);
  }
  // Those at work, less the places that they fill.
  const holdersOf = (indexes: number[]): Team => {
    const all = [...new Set(indexes.flatMap((index) => holders[index]))];
    const pools = [...new Set(all.map(({ index }) => room.pools.poolOf[index]))];
    const mostAway = (at: number): number =>
      sumOf(pools, (pool) => room.presentIn(pool, at)) - sumOf(indexes, (index) => room.matchingOn(at).filled[index]);
    return { quotas: indexes.map((index) => ({ kind: "qualification", index })), members: all, mostAway };
  };
  const familyOf = familiesOf(room);
  const families = [...groupBy(qualifications.keys(), (index) => String(familyOf[index])).values()];
  return [
    ...members.map((own, index): Team => {
      const quota: Quota = { kind: "group", index };
      return { quotas: [quota], members: own, mostAway: (at) => headroom(room, quota, at) ?? Infinity };
    }),
    ...qualifications.map((_, index) => holdersOf([index])),
    ...families.filter((family) => family.length > 1).map(holdersOf),
  ];
}

/**
 * The days of leave that a team can take. Where working days are counted, no plan gives more. Where calendar days
 * are, days off are charged and need no room, so each week is taken whole, at the share that its tightest day allows.
 */
function roomDaysOf(room: Room, { members, mostAway }: Team, openDays: Uint8Array[]): number {
  const { period, rules } = room.terms;
  const [open, atWork] = [new Int32Array(room.dayCount), new Int32Array(room.dayCount)];
  for (const { index, calendar } of members) {
    const own = openDays[index];
    for (let at = 0; at < own.length; at++) {
      open[at] += own[at];
      atWork[at] += own[at] & calendar.scheduled[at];
    }
  }
  const shares = Array.from(atWork, (people, at) => (people > 0 ? Math.min(1, mostAway(at) / people) : 1));
  const shareOfWeek = (at: number): number => {
    const monday = at + 1 - weekdayOf(period.start + at);
    return Math.min(...shares.slice(Math.max(0, monday), monday + DAYS_IN_WEEK));
  };
  return Math.round(
    sum(shares.map((share, at) => open[at] * (rules.counting === "working" ? share : shareOfWeek(at)))),
  );
}

function teamFinding(terms: DatedTerms, { quotas }: Team, dueDays: number, roomDays: number): Finding {
  return () => {
    const ids = quotas.map((quota) => quotaId(terms, quota));
    const isGroup = quotas[0].kind === "group";
    return {
      path: pathOfQuota(quotas[0]),

      ...(isGroup ? { group: ids[0] } : { qualifications: ids }),
      dueDays,
      roomDays,
      estimated: terms.rules.counting !== "working",
    };
  };
}

export function unfitEntitlements(room: Room): { teams: Finding[]; people: Finding[] } {
  const { terms } = room;
  const openDays = terms.people.map((person) => openDaysOf(terms, person));
  const ownDays = terms.people.map((person) => mostOwnDays(terms, person, openDays[person.index]));
  const people = terms.people.flatMap((person): Finding[] => {
    const dueDays = person.allowance.days;
    // Under requestsOnly it is no surprise, and each hopeless request has a warning of its own.
    const reason = dueDays > 0 && !terms.rules.requestsOnly ? whyNoLeaveAtAll(room, person) : undefined;
    const roomDays = reason ? 0 : ownDays[person.index];
    if (roomDays >= dueDays) return [];
    const employee = person.employee.id;

    return [() => ({ path: ["employees", person.index], employee, dueDays, roomDays, ...(reason && { reason }) })];
  });
  const teams = teamsOf(room).flatMap((team) => {
    const roomDays = roomDaysOf(room, team, openDays);
    // Days that their own rules deny them are not the team's fault.
    const takeable = sumOf(team.members, ({ index, allowance }) => Math.min(allowance.days, ownDays[index]));
    const dueDays = sumOf(team.members, ({ allowance }) => allowance.days);
    return roomDays < takeable ? teamFinding(terms, team, dueDays, roomDays) : [];
  });
  return { teams, people };
}
