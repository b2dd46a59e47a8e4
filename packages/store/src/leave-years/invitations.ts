import { type Slip, todayIn } from "@leaveplan/domain/leave-year";
import { Prisma } from "../generated/client.ts";
import { issueEach } from "../people/credentials.ts";
import { type Desk } from "./desk.ts";
import { record } from "./log.ts";
import { inScope } from "./read-staff.ts";

function isEmployed({ year }: Desk): Prisma.Sql {
  return Prisma.sql`(ends_on IS NULL OR ends_on >= ${todayIn(year.timeZone)})`;
}

/** Everyone who has an address and no invitation yet. */
export async function inviteNewcomers(desk: Desk): Promise<number> {
  if (!desk.year.invite) return 0;
  return desk.transaction.$executeRaw`
    WITH due AS (
      UPDATE staff SET invited = true FROM people
      WHERE people.id = person_id AND year_id = ${desk.year.id}::uuid AND NOT invited AND mailbox IS NOT NULL AND ${isEmployed(desk)}
      RETURNING year_id, person_id)
    INSERT INTO outbox (channel, type, year_id, person_id) SELECT 'mail', 'invitation', year_id, person_id FROM due`;
}

/** Those who have not answered or, once it is published, not acknowledged. Nobody is reminded twice within an hour. */
export async function remind(desk: Desk, scope?: string[]): Promise<{ reminded: number; withoutAddress: number }> {
  const isLate =
    desk.year.state === "published" ? Prisma.sql`acknowledged_version < leave_version` : Prisma.sql`NOT answered`;
  const [counts] = await desk.transaction.$queryRaw<{ reminded: number; withoutAddress: number }[]>`
    WITH late AS (
      SELECT year_id, person_id, mailbox FROM staff JOIN people ON people.id = person_id
      WHERE year_id = ${desk.year.id}::uuid AND ${isLate} AND ${isEmployed(desk)} AND ${inScope(scope)}
    ), mailed AS (
      INSERT INTO outbox (channel, type, year_id, person_id)
      SELECT 'mail', 'reminder', year_id, person_id FROM late
      WHERE mailbox IS NOT NULL AND NOT EXISTS (
        SELECT FROM outbox WHERE outbox.person_id = late.person_id AND outbox.year_id = late.year_id AND type = 'reminder'
          AND (due_at IS NOT NULL OR created_at > now() - interval '1 hour'))
      RETURNING 1)
    SELECT (SELECT count(*)::int FROM mailed) AS reminded, count(*)::int AS "withoutAddress" FROM late WHERE mailbox IS NULL`;
  await record(desk, "reminded", undefined, counts);
  return counts;
}

/** A new personal link for everyone in `scope` who has no address, or with `everyone` for all of them. */
export async function makeSlips(
  desk: Desk,
  everyone: boolean,
  scope?: string[],
): Promise<(Omit<Slip, "url"> & { token: string })[]> {
  const rows = await desk.transaction.$queryRaw<(Omit<Slip, "url"> & { personId: string })[]>`
    SELECT person_id AS "personId", employee_id AS "employeeId", member#>>'{employee,name}' AS name, groups,
      COALESCE(language, ${desk.year.language}) AS language
    FROM staff JOIN people ON people.id = person_id
    WHERE year_id = ${desk.year.id}::uuid AND (${everyone} OR mailbox IS NULL) AND ${isEmployed(desk)} AND ${inScope(scope)}
    ORDER BY groups, serial`;
  const tokens = await issueEach(
    desk.transaction,
    "link",
    rows.map(({ personId }) => [personId]),
  );
  await record(desk, "slips", undefined, { count: rows.length });
  return rows.map(({ personId: _personId, ...slip }, index) => ({ ...slip, token: tokens[index] }));
}
