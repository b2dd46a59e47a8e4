import { type DateSpan, dayOf, spanOf } from "../dated/days.ts";
import type { DatedRequestOutcome } from "../dated/documents/plan.ts";
import type { DatedEmployee, DatedProblem } from "../dated/documents/problem.ts";
import type { DatedReason } from "../dated/documents/reason.ts";
import { resolveDatedSettings } from "../dated/documents/settings.ts";
import { type DatedTerms, datedTermsOf } from "../dated/terms/dated-terms.ts";
import type { StaffFile } from "./documents/staff.ts";

/** A year's problem without its staff, and the share of the demand that must be covered. */
export interface Workplace {
  frame: Omit<DatedProblem, "employees">;
  coverage: number;
}

/** A leave gets a new `id` when its dates change. It keeps its `number`, by which calendars follow it. */
export interface BookedLeave extends DateSpan {
  id: string;
  number: number;
}

export type Outcome = Pick<DatedRequestOutcome, "outcome" | "leave" | "reason">;

/** One person's part of a year, as it is stored. */
export interface Member {
  /** With their wishes as `requests`, and without `fixedLeaves`. */
  employee: DatedEmployee;
  /** By date. */
  leaves: BookedLeave[];
  firstWish: number | null;
  /** The part of their entitlement that comes from the year before. */
  carriedDays?: number;
  /** They have moved or cancelled leave themselves, so any days that they have left are theirs to place. */
  hasRebooked?: boolean;
  published?: { outcomes: Outcome[]; shortfall?: DatedReason; nextCredit: number };
}

export function datesOnly({ start, end }: DateSpan): DateSpan {
  return { start, end };
}

export function inDateOrder<Dated extends DateSpan>(spans: Dated[]): Dated[] {
  return spans.toSorted((one, other) => dayOf(one.start) - dayOf(other.start));
}

/** With all their booked leave as `fixedLeaves`. */
export function employeeOf({ employee, leaves }: Member): DatedEmployee {
  return leaves.length > 0 ? { ...employee, fixedLeaves: leaves.map(datesOnly) } : employee;
}

export function problemOf({ frame }: Workplace, members: Member[]): DatedProblem {
  return { ...frame, employees: members.map(employeeOf) };
}

export function termsOf(workplace: Workplace, members: Member[]): DatedTerms {
  const problem = problemOf(workplace, members);
  return datedTermsOf(problem, resolveDatedSettings(problem, { coverage: workplace.coverage }));
}

/** For what concerns their own calendars and rules alone. Its cost does not grow with the workplace. */
export function ownTermsOf(workplace: Workplace, members: Member[]): DatedTerms {
  return termsOf({ ...workplace, frame: { ...workplace.frame, qualifications: [], groups: [] } }, members);
}

export function entitlementOf({ frame }: Workplace, employee: DatedEmployee): number {
  return employee.annualLeaveDays ?? frame.rules.annualLeaveDays ?? 0;
}

export function describeMember(
  workplace: Workplace,
  member: Member,
): Pick<StaffFile, "requests" | "firstWish" | "leaves" | "balance" | "shortfall" | "nextCredit"> {
  const [{ calendar, entitlement, allowance }] = ownTermsOf(workplace, [member]).people;
  const { employee, firstWish, published, carriedDays = 0 } = member;
  const left = entitlement - allowance.fixedDays;
  return {
    requests: employee.requests.map((request, index) => ({ ...request, ...published?.outcomes[index] })),
    firstWish,
    leaves: member.leaves.map(({ id, start, end }) => ({
      id,
      start,
      end,
      days: calendar.sizeOf(spanOf({ start, end })),
    })),
    balance: { entitlement, carried: carriedDays, booked: allowance.fixedDays, left },
    shortfall: left > 0 && !member.hasRebooked ? published?.shortfall : undefined,
    nextCredit: published?.nextCredit,
  };
}
