import { groupBy } from "../../common/group-by.ts";
import { spanOf } from "../../dated/days.ts";
import type { DatedChange } from "../../dated/documents/changes.ts";
import type { DatedPlan, DatedRequestOutcome } from "../../dated/documents/plan.ts";
import { leaveNumbers, numberedAfter } from "../../dated/leave-numbers.ts";
import { grants, type Person } from "../../dated/terms/person.ts";
import { type BookedLeave, datesOnly, type Member, type Outcome, ownTermsOf } from "../member.ts";
import { type NewId, type Roster, withFirstWishes } from "./roster.ts";

/** Any other change makes a plan for a workplace that does not exist. */
export function onlyPinsOrBlocks(change: DatedChange): boolean {
  return (
    change.type === "updateEmployee" && Object.keys(change.set).every((key) => ["fixedLeaves", "blocked"].includes(key))
  );
}

function booked(before: BookedLeave[], planned: DatedPlan["leaves"], newId: NewId): BookedLeave[] {
  return [...leaveNumbers(numberedAfter(before, planned.map(datesOnly)))].map(([{ start, end }, number]) => {
    const same = before.find((leave) => leave.start === start && leave.end === end);
    return { id: same?.id ?? newId(), start, end, number };
  });
}

/** A wish that is declined again keeps its first reason: a re-plan could only say that its dates are taken or past. */
function outcomesOf({ published }: Member, requests: DatedRequestOutcome[]): Outcome[] {
  return requests
    .toSorted((one, other) => one.request - other.request)
    .map(({ outcome, leave, reason }, index) => {
      const earlier = published?.outcomes[index];
      return outcome === "declined" && earlier?.outcome === "declined" ? earlier : { outcome, leave, reason };
    });
}

/** Someone who gave up a granted first wish themselves has not lost it. */
function nextCreditOf(member: Member, person: Person, leaves: BookedLeave[]): number {
  const { firstWish, published, hasRebooked, employee } = member;
  if (firstWish === null) return employee.credit ?? 0;
  if (leaves.some((leave) => grants(person.calendar, spanOf(leave), person.wishes[firstWish]))) return 0;
  return published && hasRebooked ? published.nextCredit : (employee.credit ?? 0) + 1;
}

/** The year with the plan as its booked leave, and the ids of those who must be told. */
export function withPlan(roster: Roster, plan: DatedPlan, newId: NewId): { roster: Roster; told: string[] } {
  const workplace = { frame: { ...roster.workplace.frame, rules: plan.settings.rules }, coverage: plan.coverage };
  const before = withFirstWishes({ ...roster, workplace }).members;
  const { people } = ownTermsOf(workplace, before);
  const leavesOf = groupBy(plan.leaves, ({ employee }) => employee);
  const requestsOf = groupBy(plan.requests, ({ employee }) => employee);
  const shortfalls = new Map(plan.shortfalls.map(({ employee, reason }) => [employee, reason]));

  const told: string[] = [];
  const members = before.map((member, index): Member => {
    const { previousLeaves: _previous, ...employee } = member.employee;
    const leaves = booked(member.leaves, leavesOf.get(employee.id) ?? [], newId);
    const hasMoved = leaves.map(({ id }) => id).join() !== member.leaves.map(({ id }) => id).join();
    if (member.published && !hasMoved) return member;
    told.push(employee.id);
    const published = {
      outcomes: outcomesOf(member, requestsOf.get(employee.id) ?? []),
      shortfall: shortfalls.get(employee.id),
      nextCredit: nextCreditOf(member, people[index], leaves),
    };
    return { ...member, employee, leaves, published };
  });
  return { roster: { workplace, members }, told };
}
