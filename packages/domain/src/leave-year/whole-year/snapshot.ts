import { message } from "@leaveplan/messages";
import { faultAt, InputError } from "../../common/input-error.ts";
import { datesOf, dayOf, overlaps, type Span, spanOf } from "../../dated/days.ts";
import type { DatedEmployee, DatedProblem } from "../../dated/documents/problem.ts";
import type { Release } from "../documents/year.ts";
import { datesOnly, employeeOf, type Member } from "../member.ts";
import type { Roster } from "./roster.ts";

/** The parts of `within` that lie between these leaves, which are in order. */
function gapsBetween(leaves: Span[], within: Span): Span[] {
  const starts = [within.start, ...leaves.map(({ end }) => Math.max(within.start, end + 1))];
  return starts
    .map((start, index) => ({ start, end: Math.min(within.end, (leaves[index]?.start ?? Infinity) - 1) }))
    .filter(({ start, end }) => start <= end);
}

/**
 * A re-plan would hand out every day that anyone has left, on any date. So the past is blocked, and so is the whole
 * year of someone who has rebooked and is not released.
 */
function replanned(
  member: Member,
  kept: Member["leaves"],
  isReleased: boolean,
  period: Span,
  today: number,
): DatedEmployee {
  const isLeftAlone = member.hasRebooked && !isReleased;
  const closed = { start: period.start, end: isLeftAlone ? period.end : Math.min(period.end, today - 1) };
  const blocked = [...(member.employee.blocked ?? []), ...gapsBetween(kept.map(spanOf), closed).map(datesOf)];
  return {
    ...employeeOf({ ...member, leaves: kept }),
    ...(blocked.length > 0 && { blocked }),
    previousLeaves: member.leaves.map((leave) => ({ ...datesOnly(leave), number: leave.number })),
  };
}

/** The problem to plan. `today` is given once the year is published, and a leave that has begun is not released. */
export function snapshotOf({ workplace: { frame }, members }: Roster, release: Release, today?: string): DatedProblem {
  const known = new Set(members.map(({ employee }) => employee.id));
  const faults = release.employees.flatMap((id, index) =>
    known.has(id) ? [] : faultAt({ path: `employees[${index}]` }, message("years.fault.noSuchEmployee", { id })),
  );
  if (members.length === 0) faults.push(faultAt(undefined, message("documents.noEmployees")));
  if (faults.length > 0) throw new InputError(faults);

  const [listed, dates] = [new Set(release.employees), release.dates.map(spanOf)];
  const employees = members.map((member) => {
    const isListed = listed.has(member.employee.id);
    const kept = member.leaves.filter(
      (leave) => leave.start < (today ?? "") || !(isListed || dates.some((span) => overlaps(span, spanOf(leave)))),
    );
    if (today === undefined) return employeeOf({ ...member, leaves: kept });
    return replanned(member, kept, isListed || kept.length < member.leaves.length, spanOf(frame.period), dayOf(today));
  });
  return { ...frame, employees };
}
