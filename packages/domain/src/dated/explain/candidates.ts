// The leaves that could be tried for someone. Whether they break a rule is for the caller to find out.
import { DAYS_IN_WEEK, overlapOf, weekdayOf } from "../days.ts";
import type { DatedTerms } from "../terms/dated-terms.ts";
import type { Person } from "../terms/person.ts";
import type { PlannedLeave } from "../year.ts";

/** Every leave that grants the request, earliest first. */
export function grantingLeaves({ calendar, wishes }: Person, request: number): PlannedLeave[] {
  const wish = wishes[request];
  if (wish.days === undefined) return [{ start: wish.start, end: wish.end, request }];
  const within = overlapOf(wish, calendar.period);
  const leaves: PlannedLeave[] = [];
  for (let start = within.start; start <= within.end; start++) {
    if (!calendar.isCharged(start)) continue;
    const end = calendar.endOf(start, wish.days);
    if (end > within.end) break;
    leaves.push({ start, end, request });
  }
  return leaves;
}

function shiftedLeaves({ rules }: DatedTerms, { wishes }: Person, request: number): PlannedLeave[] {
  const { start, end, days } = wishes[request];
  if (days !== undefined) return [];
  const shifts = Array.from({ length: rules.maxShiftWeeks }, (_, index) => (index + 1) * DAYS_IN_WEEK);
  return shifts.flatMap((by) => [by, -by]).map((by) => ({ start: start + by, end: end + by, request }));
}

/** The shortest unrequested leave from `start` that ends on or after `end` and frees work, if the period has one. */
function freeingWork(
  { rules, period }: DatedTerms,
  { calendar }: Person,
  start: number,
  end: number,
): PlannedLeave | undefined {
  const isIdle = (last: number): boolean => rules.freesWork === true && !calendar.freesWork({ start, end: last });
  while (end < period.end && isIdle(end)) end = calendar.endOf(end + 1, 1);
  return end > period.end || isIdle(end) ? undefined : { start, end, request: null };
}

/**
 * Their earlier leaves, every grant and shift, and from each start the shortest unrequested leave of at least `size`.
 * Where that one lacks room or breaks a rule, so does a longer one.
 */
export function* furtherLeaves(terms: DatedTerms, person: Person, size: number): Generator<PlannedLeave> {
  const { rules, period } = terms;
  for (const { start, end } of person.previous) yield { start, end, request: null };
  for (const request of person.wishes.keys()) yield* grantingLeaves(person, request);
  for (const request of person.wishes.keys()) yield* shiftedLeaves(terms, person, request);
  for (let start = period.start; start <= period.end && !rules.requestsOnly; start++) {
    if (!rules.startWeekdays.includes(weekdayOf(start))) continue;
    const leave = freeingWork(terms, person, start, person.calendar.endOf(start, Math.max(size, rules.minLeaveDays)));
    if (leave) yield leave;
  }
}

/** The leave made as little longer as it can be, if it serves no request and the period has the days. */
export function lengthened(terms: DatedTerms, person: Person, leave: PlannedLeave): PlannedLeave | undefined {
  if (leave.request !== null || leave.end >= terms.period.end) return undefined;
  return freeingWork(terms, person, leave.start, person.calendar.endOf(leave.end + 1, 1));
}
