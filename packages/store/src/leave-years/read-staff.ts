import type { Page } from "@leaveplan/domain";
import { type DateSpan, datesOf, daysIn, overlapOf, runsOf, spanOf } from "@leaveplan/domain/dated";
import {
  type Colleague,
  describeMember,
  type StaffFile,
  type StaffItem,
  type Subject,
} from "@leaveplan/domain/leave-year";
import type { Database, Transaction } from "../database.ts";
import { Prisma } from "../generated/client.ts";
import type { PageRequest } from "../paging.ts";
import { isId } from "../refusal.ts";
import { bookingsOf } from "./bookings/booking-row.ts";
import { readYear } from "./desk.ts";
import { readExcerpt } from "./excerpt.ts";

/** The members of these groups. Only no list at all means everyone: an empty one is nobody. */
export function inScope(groups: string[] | undefined): Prisma.Sql {
  return groups === undefined ? Prisma.sql`true` : Prisma.sql`groups && ${groups}::text[]`;
}

export async function getStaffFile(database: Transaction, yearId: string, employeeId: string): Promise<StaffFile> {
  const { workplace, members, seats, showTeam } = await readExcerpt(database, yearId, [employeeId]);
  const { manages, language, version, answered, leaveVersion, acknowledgedVersion } = seats[0];
  const { requests: _requests, previousLeaves: _draft, ...employee } = members[0].employee;
  return {
    employee: { ...employee, manages, language },
    version,
    answered,
    ...describeMember(workplace, members[0]),
    leaveVersion,
    acknowledged: leaveVersion > 0 && acknowledgedVersion === leaveVersion,
    bookings: await bookingsOf(database, yearId, employeeId, showTeam),
  };
}

export interface StaffFilter {
  /** Part of an id, a name or a group. */
  search?: string;
  group?: string;
  only?: "unanswered" | "unacknowledged" | "withoutAddress";
}

const ONLY = {
  unanswered: Prisma.sql`NOT answered`,
  unacknowledged: Prisma.sql`(leave_version = 0 OR acknowledged_version < leave_version)`,
  withoutAddress: Prisma.sql`mailbox IS NULL`,
};

const datesAt = (path: string): Prisma.Sql => Prisma.sql`(
  SELECT COALESCE(json_agg(json_build_object('start', span->'start', 'end', span->'end')), '[]')
  FROM jsonb_array_elements(member #> ${path}::text[]) span)`;

/** In the order in which they joined. */
export async function listStaff(
  database: Database,
  yearId: string,
  scope: string[] | undefined,
  { limit, cursor = "0", search = "", group, only }: PageRequest & StaffFilter,
): Promise<Page<StaffItem>> {
  await readYear(database, yearId);
  const rows = await database.$queryRaw<(StaffItem & { serial: bigint })[]>`
    SELECT serial, employee_id AS "employeeId", member#>>'{employee,name}' AS name, mailbox AS email, groups, manages,
      answered, leave_version > 0 AND acknowledged_version = leave_version AS acknowledged,
      ${datesAt("{employee,requests}")} AS requests, ${datesAt("{leaves}")} AS leaves, ${datesAt("{employee,absences}")} AS absences
    FROM staff JOIN people ON people.id = person_id
    WHERE year_id = ${yearId}::uuid AND serial > ${cursor}::bigint AND ${inScope(scope)}
      AND ${inScope(group === undefined ? undefined : [group])} AND ${only ? ONLY[only] : Prisma.sql`true`}
      AND (${search} = '' OR strpos(lower(concat(employee_id, ' ', member#>>'{employee,name}', ' ', array_to_string(groups, ' '))), lower(${search})) > 0)
    ORDER BY serial LIMIT ${limit + 1}`;
  const items = rows.slice(0, limit).map(({ serial: _serial, ...item }) => item);
  return { items, nextCursor: rows.length > limit ? String(rows[limit - 1].serial) : null };
}

const MOST_COLLEAGUES = 500;

/** Those who share a group and are away at some time. Empty without `showTeam`. */
export async function listColleagues(database: Database, yearId: string, employeeId: string): Promise<Colleague[]> {
  const { workplace, members, showTeam } = await readExcerpt(database, yearId, [employeeId]);
  if (!showTeam) return [];
  const rows = await database.$queryRaw<(Omit<Colleague, "away"> & Record<"leaves" | "absences", DateSpan[]>)[]>`
    SELECT person_id AS key, member#>>'{employee,name}' AS name, ${datesAt("{leaves}")} AS leaves, ${datesAt("{employee,absences}")} AS absences
    FROM staff WHERE year_id = ${yearId}::uuid AND employee_id <> ${employeeId} AND ${inScope(members[0].employee.groups)}
    ORDER BY cardinality(ARRAY(SELECT unnest(groups) INTERSECT SELECT unnest(${members[0].employee.groups}::text[]))) DESC, serial
    LIMIT ${MOST_COLLEAGUES}`;
  const period = spanOf(workplace.frame.period);
  return rows.flatMap(({ key, name, leaves, absences }) => {
    // Joined into runs, since two spans that overlap would show that one is an absence.
    const days = new Set([...leaves, ...absences].flatMap((span) => daysIn(overlapOf(spanOf(span), period))));
    return days.size === 0 ? [] : { key, name, away: runsOf([...days].sort((one, other) => one - other)).map(datesOf) };
  });
}

/** Whom a request is about: an employee, a booking's owner, or with `bothHalves` the two who would swap. */
export async function findSubjects(
  database: Database,
  yearId: string,
  about: { employeeId?: string; bookingId?: string; bothHalves?: boolean },
): Promise<Subject[]> {
  const { employeeId, bookingId, bothHalves } = about;
  const select = { employeeId: true, groups: true };
  if (employeeId !== undefined) return database.staff.findMany({ where: { yearId, employeeId }, select });
  const booking = isId(bookingId ?? "") && (await database.booking.findFirst({ where: { id: bookingId, yearId } }));
  if (!booking) return [];
  const some = bothHalves && booking.swapId ? { swapId: booking.swapId } : { id: booking.id };
  return database.staff.findMany({ where: { yearId, bookings: { some } }, select });
}
