import { message } from "@leaveplan/messages";
import { faultAt, InputError } from "../../common/input-error.ts";
import { dateOf, type DateSpan, dayNumber, dayOf, overlaps, spanOf } from "../../dated/days.ts";
import { parseDatedProblem } from "../../dated/documents/parse-problem.ts";
import type { DatedEmployee, DatedProblem } from "../../dated/documents/problem.ts";
import { datesOnly, describeMember, entitlementOf, type Member, type Workplace } from "../member.ts";
import { joining, type NewId, type Roster, withFirstWishes } from "./roster.ts";

function aYearOn(date: string): number {
  const [year, month, day] = date.split("-").map(Number);
  return dayNumber(year + 1, month, 1) + day - 1;
}

/** The end moves by way of the day after it, so that February stays whole. */
function spanAYearOn<Dated extends DateSpan>(span: Dated): Dated {
  const start = aYearOn(span.start);
  return { ...span, start: dateOf(start), end: dateOf(Math.max(start, aYearOn(dateOf(dayOf(span.end) + 1)) - 1)) };
}

function withLaterExceptions<Quota extends { exceptions?: DateSpan[] }>(quota: Quota): Quota {
  return { ...quota, exceptions: quota.exceptions?.map(spanAYearOn) };
}

function isEmployedFrom({ employed }: DatedEmployee, date: string): boolean {
  return (employed?.end ?? date) >= date;
}

/** Public holidays do not fall on the same dates, so they are left out and not guessed. */
function problemAYearOn({ workplace: { frame }, members }: Roster): DatedProblem {
  const period = spanAYearOn(frame.period);
  const reaching = (spans?: DateSpan[]): DateSpan[] | undefined => spans?.filter(({ end }) => end >= period.start);
  const { mainLeaveWindow } = frame.rules;
  const employees = members
    .filter(({ employee }) => isEmployedFrom(employee, period.start))
    .map(({ employee, carriedDays = 0 }) => ({
      ...employee,
      annualLeaveDays: employee.annualLeaveDays && Math.max(0, employee.annualLeaveDays - carriedDays),
      blocked: reaching(employee.blocked),
      absences: reaching(employee.absences),
      previousLeaves: undefined,
      requests: [],
    }));
  return parseDatedProblem({
    period,
    peaks: frame.peaks?.map(spanAYearOn),
    sickness: frame.sickness && withLaterExceptions(frame.sickness),
    rules: { ...frame.rules, mainLeaveWindow: mainLeaveWindow && spanAYearOn(mainLeaveWindow) },
    qualifications: frame.qualifications.map(withLaterExceptions),
    groups: frame.groups.map(withLaterExceptions),
    employees,
  });
}

/** A leave that runs into the new year is booked there too, since its days there are charged there. */
function continuing(employee: DatedEmployee, earlier: Member, { frame: { period } }: Workplace): DatedEmployee {
  const { fixedLeaves = [], email = earlier.employee.email } = employee;
  const runningOn = earlier.leaves.filter(
    (leave) => leave.end >= period.start && !fixedLeaves.some((fixed) => overlaps(spanOf(fixed), spanOf(leave))),
  );
  const credit = earlier.published?.nextCredit ?? earlier.employee.credit;
  return { ...employee, email, credit, fixedLeaves: [...runningOn.map(datesOnly), ...fixedLeaves] };
}

/** From the new year's own dataset, if there is one, and else from this year's facts. */
export function nextRoster(roster: Roster, given: DatedProblem | undefined, carryOver: number, newId: NewId): Roster {
  const { employees, ...frame } = given ?? problemAYearOn(roster);
  const { period } = roster.workplace.frame;
  if (frame.period.start <= period.end) {
    const said = message("years.fault.notLater", { given: frame.period, period });
    throw new InputError([faultAt({ path: "datasetId" }, said)]);
  }
  const workplace = { frame, coverage: 1 };
  // A leaver's id may have gone to someone new.
  const stayers = roster.members.filter(({ employee }) => isEmployedFrom(employee, frame.period.start));
  const earlierOf = new Map(stayers.map((member) => [member.employee.id, member]));
  const members = employees.map((fresh) => {
    const earlier = earlierOf.get(fresh.id);
    if (!earlier) return joining(fresh, newId);
    const employee = continuing(fresh, earlier, workplace);
    const carriedDays = Math.min(carryOver, describeMember(roster.workplace, earlier).balance.left);
    if (carriedDays <= 0) return joining(employee, newId);
    const annualLeaveDays = entitlementOf(workplace, employee) + carriedDays;
    return { ...joining({ ...employee, annualLeaveDays }, newId), carriedDays };
  });
  return withFirstWishes({ workplace, members });
}
