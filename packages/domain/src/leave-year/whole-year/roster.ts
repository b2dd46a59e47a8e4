import { message } from "@leaveplan/messages";
import { groupBy } from "../../common/group-by.ts";
import { faultAt, InputError } from "../../common/input-error.ts";
import { parseDatedProblem } from "../../dated/documents/parse-problem.ts";
import type { DatedEmployee, DatedProblem } from "../../dated/documents/problem.ts";
import { resolveDatedSettings } from "../../dated/documents/settings.ts";
import { firstWishesOf } from "../../dated/fair/first-wishes.ts";
import type { Contact } from "../documents/staff.ts";
import type { StaffUpdate } from "../documents/year.ts";
import { changedFields, mailboxOf, unknownGroups, withFacts } from "../facts.ts";
import { entitlementOf, inDateOrder, type Member, problemOf, termsOf, type Workplace } from "../member.ts";

/** A whole year. */
export interface Roster {
  workplace: Workplace;
  members: Member[];
}

export type NewId = () => string;

export function joining({ fixedLeaves = [], ...employee }: DatedEmployee, newId: NewId): Member {
  const leaves = inDateOrder(fixedLeaves).map((dates, place) => ({ id: newId(), ...dates, number: place + 1 }));
  return { employee, leaves, firstWish: null };
}

/** Once published, a first wish stays what it was. */
export function withFirstWishes({ workplace, members }: Roster): Roster {
  const firstWishes = firstWishesOf(termsOf(workplace, members));
  return {
    workplace,
    members: members.map((member, index) => (member.published ? member : { ...member, firstWish: firstWishes[index] })),
  };
}

export function rosterOf({ employees, ...frame }: DatedProblem, newId: NewId): Roster {
  return withFirstWishes({ workplace: { frame, coverage: 1 }, members: employees.map((one) => joining(one, newId)) });
}

/** By member, the address at which they alone are reached. Whoever reads a shared one could sign in as another. */
export function mailboxesOf(members: Member[]): (string | null)[] {
  const mailboxes = members.map(({ employee }) => mailboxOf(employee.email));
  const holders = groupBy(mailboxes, (mailbox) => mailbox ?? "");
  return mailboxes.map((mailbox) => (mailbox && holders.get(mailbox)?.length === 1 ? mailbox : null));
}

export function unusableAddresses(members: Member[]): string[] {
  const mailboxes = mailboxesOf(members);
  return members
    .filter(({ employee }, index) => employee.email && !mailboxes[index])
    .map(({ employee }) => employee.id);
}

/** With the list's addresses. Throws an `InputError` for each row that names an unknown or shared thing. */
export function withContacts({ workplace, members: before }: Roster, contacts: Contact[]): Roster {
  const emails = new Map(contacts.map(({ employeeId, email }) => [employeeId, email]));
  const members = before.map((member) => {
    const email = emails.get(member.employee.id);
    return email === undefined ? member : { ...member, employee: withFacts(member.employee, { email }) };
  });
  const known = new Set(members.map(({ employee }) => employee.id));
  const shared = new Set(unusableAddresses(members));
  const faults = contacts.flatMap(({ employeeId: id, email, manages = [], at }) => [
    ...(known.has(id) ? [] : [faultAt(at, message("years.fault.noSuchEmployee", { id }))]),
    ...(email && shared.has(id) ? [faultAt(at, message("years.fault.sharedAddress", { email }))] : []),
    ...unknownGroups(workplace, manages, at),
  ]);
  if (faults.length > 0) throw new InputError(faults);
  return { workplace, members };
}

function mergedById<Quota extends { id: string }>(old: Quota[], fresh: Quota[], inUse: string[]): Quota[] {
  const [ids, needed] = [new Set(fresh.map(({ id }) => id)), new Set(inUse)];
  return [...fresh, ...old.filter(({ id }) => needed.has(id) && !ids.has(id))];
}

/** A field that the dataset leaves out stays. Carried days are added, unless its figure already holds them. */
function updated(member: Member, before: Workplace, fresh: DatedEmployee, freshDays: number): Member {
  const { requests: _requests, fixedLeaves: _fixed, previousLeaves: _previous, ...facts } = fresh;
  const employee = withFacts(member.employee, facts);
  const { carriedDays = 0 } = member;
  if (carriedDays > 0) {
    employee.annualLeaveDays = freshDays + (freshDays === entitlementOf(before, member.employee) ? 0 : carriedDays);
  }
  return { ...member, employee };
}

/** Brings in joiners and changed facts. Nobody's wishes or leave change, and nobody is removed. */
export function updateRoster(
  roster: Roster,
  { employees, ...fresh }: DatedProblem,
  isPublished: boolean,
  newId: NewId,
): { roster: Roster; update: StaffUpdate } {
  const old = roster.workplace.frame;
  if (changedFields(old.period, fresh.period).length > 0) {
    const said = message("years.fault.otherPeriod", { given: fresh.period, period: old.period });
    throw new InputError([faultAt({ path: "datasetId" }, said)]);
  }
  const given = new Map(employees.map((employee) => [employee.id, employee]));
  const known = new Set(roster.members.map(({ employee }) => employee.id));
  const missing = roster.members.map(({ employee }) => employee).filter(({ id }) => !given.has(id));
  const joiners = employees.filter(({ id }) => !known.has(id));

  const annualLeaveDays = fresh.rules.annualLeaveDays ?? old.rules.annualLeaveDays;
  const rules = { ...(isPublished ? old.rules : fresh.rules), annualLeaveDays };
  const frame = {
    ...old,
    ...fresh,
    rules,
    groups: mergedById(
      old.groups,
      fresh.groups,
      missing.flatMap(({ groups }) => groups),
    ),
    qualifications: mergedById(
      old.qualifications,
      fresh.qualifications,
      missing.flatMap((one) => one.qualifications),
    ),
  };
  const workplace = { ...roster.workplace, frame };
  const stayers = roster.members.map((member) => {
    const employee = given.get(member.employee.id);
    return employee ? updated(member, roster.workplace, employee, entitlementOf(workplace, employee)) : member;
  });
  const members = [...stayers, ...joiners.map((employee) => joining(employee, newId))];
  // Each of the two was within the limits, but together they may not be.
  parseDatedProblem(problemOf(workplace, members));

  const resolved = (some: typeof fresh.rules): object => resolveDatedSettings({ rules: some }).rules;
  const update = {
    joined: joiners.map(({ id }) => id),
    changed: stayers
      .map(({ employee }, index) => ({
        employeeId: employee.id,
        fields: changedFields(roster.members[index].employee, employee),
      }))
      .filter(({ fields }) => fields.length > 0),
    missing: missing.map(({ id }) => id),
    workplace: changedFields(old, frame),
    rulesKept: changedFields(resolved(rules), resolved({ ...fresh.rules, annualLeaveDays })).length > 0,
    unusableAddresses: unusableAddresses(members),
  };
  return { roster: withFirstWishes({ workplace, members }), update };
}
