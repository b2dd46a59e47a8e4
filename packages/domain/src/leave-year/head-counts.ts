// How many are at work or away on each day. With these, one person is judged without reading the rest of the staff.
import { lengthOf, overlapOf, type Span } from "../dated/days.ts";
import type { DatedEmployee } from "../dated/documents/problem.ts";
import { grantingLeaves } from "../dated/explain/candidates.ts";
import type { Person } from "../dated/terms/person.ts";
import { fillSpans } from "../dated/terms/work-calendar.ts";
import { type Member, ownTermsOf, type Workplace } from "./member.ts";

/**
 * By the key of a group or a pool, two runs of a number for each day. The first is a group's members who are away, or
 * a pool's who are present. The second is their first wishes.
 */
export type HeadCounts = Map<string, Int16Array>;

export const GROUP_PREFIX = "group:";
export const POOL_PREFIX = "pool:";

function poolKey({ qualifications }: DatedEmployee): string {
  return POOL_PREFIX + JSON.stringify(qualifications.toSorted());
}

export function poolsIn(counts: HeadCounts): { qualifications: string[]; counts: Int16Array }[] {
  return [...counts]
    .filter(([key]) => key.startsWith(POOL_PREFIX))
    .map(([key, byDay]) => ({ qualifications: JSON.parse(key.slice(POOL_PREFIX.length)), counts: byDay }));
}

/** A wish for some days within a span claims only those that every way of granting it would take. */
function daysClaimed(person: Person, request: number | null): Span[] {
  const leaves = request === null ? [] : grantingLeaves(person, request);
  return leaves.length === 0 ? [] : [overlapOf(leaves[0], leaves[leaves.length - 1])];
}

/** Adds the members to `counts`, or with a `sign` of −1 takes them out. */
export function countHeads(
  workplace: Workplace,
  members: Member[],
  counts: HeadCounts = new Map(),
  sign: 1 | -1 = 1,
): HeadCounts {
  const { period, people } = ownTermsOf(workplace, members);
  const dayCount = lengthOf(period);
  const rowOf = (key: string): Int16Array => counts.get(key) ?? counts.set(key, new Int16Array(2 * dayCount)).get(key)!;

  for (const person of people) {
    const { employee, calendar } = person;
    const [isAway, isWished] = [new Uint8Array(dayCount), new Uint8Array(dayCount)];
    fillSpans(isAway, period, [...person.absences, ...person.fixed], 1);
    fillSpans(isWished, period, daysClaimed(person, members[person.index].firstWish), 1);
    const add = (row: Int16Array, countsAway: boolean): void => {
      for (let at = 0; at < dayCount; at++) {
        if (!calendar.scheduled[at]) continue;
        if (Boolean(isAway[at]) === countsAway) row[at] += sign;
        if (isWished[at] && !isAway[at]) row[dayCount + at] += sign;
      }
    };
    for (const group of employee.groups) add(rowOf(GROUP_PREFIX + group), true);
    if (employee.qualifications.length > 0) add(rowOf(poolKey(employee)), false);
  }
  return counts;
}
