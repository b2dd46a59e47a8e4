import { faultAt, InputError } from "@leaveplan/domain";
import {
  changedFields,
  type EmployeePatch,
  mailboxOf,
  requireValid,
  type Wishes,
  withFacts,
  withFirstWish,
  withWishes,
} from "@leaveplan/domain/leave-year";
import { message } from "@leaveplan/messages";
import type { MemberRow } from "../documents.ts";
import { endAccess, issue } from "../people/credentials.ts";
import { Refusal } from "../refusal.ts";
import { settleOpenBookings } from "./bookings/waiting-list.ts";
import { type Desk, revise } from "./desk.ts";
import { readExcerpt, recount, saveMembers, type Seat } from "./excerpt.ts";
import { record } from "./log.ts";
import { saveRows } from "./roster.ts";
import { takesWishes } from "./years.ts";

async function seatOf({ transaction, year }: Desk, employeeId: string): Promise<Seat> {
  return (await readExcerpt(transaction, year.id, [employeeId])).seats[0];
}

export async function saveWishes(desk: Desk, employeeId: string, { version, requests }: Wishes): Promise<void> {
  const excerpt = await readExcerpt(desk.transaction, desk.year.id, [employeeId]);
  if (!takesWishes(desk.year)) throw new Refusal("conflict", message("staff.refused.closed"));
  if (version !== excerpt.seats[0].version)
    throw new Refusal("conflict", message("staff.refused.oldVersion"), "version");
  await saveMembers(desk, excerpt, [withWishes(excerpt, requests)], "wishes");
  await record(desk, "wishes", employeeId, {
    requests: requests.map((request) => ({ ...request, choice: undefined })),
  });
}

export async function patchEmployee(
  desk: Desk,
  employeeId: string,
  { manages, language, ...facts }: EmployeePatch,
): Promise<void> {
  const { transaction, year } = desk;
  const excerpt = await readExcerpt(transaction, year.id, [employeeId], facts.groups);
  const [[before], [seat]] = [excerpt.members, excerpt.seats];
  const employee = withFacts(before.employee, facts);
  requireValid(excerpt.workplace, employee, manages ?? []);

  const mailbox = facts.email === undefined ? seat.mailbox : mailboxOf(facts.email);
  if (
    mailbox &&
    mailbox !== seat.mailbox &&
    (await transaction.staff.count({ where: { yearId: year.id, person: { mailbox } } }))
  ) {
    throw new InputError([faultAt({ path: "email" }, message("years.fault.sharedAddress", { email: facts.email }))]);
  }
  const member = withFirstWish(excerpt, { ...before, employee });
  const fields = changedFields(before.employee, employee);
  const changesFacts = fields.some((field) => field !== "email");
  if (changesFacts) await revise(desk);
  await saveRows(desk, JSON.stringify([{ member, mailbox, manages, language } satisfies MemberRow]));
  await recount(desk, excerpt, [member]);
  await record(desk, "employee", employeeId, { fields: [...fields, ...changedFields({}, { manages, language })] });
  if (changesFacts) await settleOpenBookings(desk);
}

/** `version` is the `leaveVersion` that they were shown. */
export async function acknowledge(desk: Desk, employeeId: string, version?: number): Promise<void> {
  const { leaveVersion, acknowledgedVersion } = await seatOf(desk, employeeId);
  if (desk.year.state !== "published") throw new Refusal("conflict", message("staff.refused.notPublished"));
  if ((version ?? leaveVersion) !== leaveVersion)
    throw new Refusal("conflict", message("staff.refused.leaveChanged"), "version");
  if (acknowledgedVersion === leaveVersion) return;
  await desk.transaction.staff.updateMany({
    where: { yearId: desk.year.id, employeeId },
    data: { acknowledgedVersion: leaveVersion },
  });
  await record(desk, "acknowledged", employeeId, { version: leaveVersion });
}

export async function makeLink(desk: Desk, employeeId: string): Promise<string> {
  const token = await issue(desk.transaction, "link", [(await seatOf(desk, employeeId)).personId]);
  await record(desk, "link", employeeId);
  return token;
}

export async function revokeLinks(desk: Desk, employeeId: string): Promise<void> {
  await endAccess(desk.transaction, (await seatOf(desk, employeeId)).personId);
  await record(desk, "revoked", employeeId);
}

export async function makeFeed(desk: Desk, employeeId: string): Promise<string> {
  const { transaction, year } = desk;
  const { personId } = await seatOf(desk, employeeId);
  await transaction.credential.deleteMany({ where: { personId, kind: "feed", yearId: year.id } });
  await record(desk, "feed", employeeId);
  return issue(transaction, "feed", [personId], { yearId: year.id });
}
