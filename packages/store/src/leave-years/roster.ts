import { randomUUID } from "node:crypto";
import type { Transaction } from "../database.ts";
import type { RosterChange, RosterText } from "../documents.ts";
import { existing } from "../refusal.ts";
import type { Desk } from "./desk.ts";
import { MEMBER_WITH_ADDRESS, NEXT_LEAVE_CHANGE, writeCounts } from "./excerpt.ts";
import { inviteNewcomers } from "./invitations.ts";

export async function readRoster(database: Transaction, id: string): Promise<RosterText> {
  const read = async (): Promise<RosterText[]> => database.$queryRaw<RosterText[]>`
    SELECT workplace::text, (
      SELECT COALESCE(json_agg(${MEMBER_WITH_ADDRESS} ORDER BY serial), '[]')::text
      FROM staff JOIN people ON people.id = person_id WHERE year_id = ${id}::uuid
    ) AS members
    FROM leave_years WHERE id = ${id}::uuid`;
  return existing("leaveYear", id, async () => (await read())[0] ?? null);
}

/** For work that a subprocess does while the desk is held. */
export async function readRosterAt({ transaction, year }: Desk): Promise<RosterText> {
  await transaction.$executeRaw`SET LOCAL idle_in_transaction_session_timeout = '2min'`;
  return readRoster(transaction, year.id);
}

export async function readHeadCounts(
  database: Transaction,
  id: string,
): Promise<{ workplace: string; counts: string }> {
  const read = async (): Promise<{ workplace: string; counts: string }[]> => database.$queryRaw`
    SELECT workplace::text, (
      SELECT COALESCE(json_object_agg(key, encode(counts, 'base64')), '{}')::text FROM head_counts WHERE year_id = ${id}::uuid
    ) AS counts
    FROM leave_years WHERE id = ${id}::uuid`;
  return existing("leaveYear", id, async () => (await read())[0] ?? null);
}

/**
 * Stores `MemberRow`s. A joiner is the person who had that id the year before, unless that one has left. Whoever gets
 * another address loses what was had through the old one, and is invited again.
 */
export async function saveRows(desk: Desk, rows: string): Promise<void> {
  const { id, previousId, startsOn, revision } = desk.year;
  await desk.transaction.$executeRaw`
    WITH given AS MATERIALIZED (
      SELECT place, item, employee, employee->>'id' AS employee_id, (item->>'told')::boolean IS TRUE AS told,
        COALESCE(person.id, gen_random_uuid()) AS person_id, own.manages AS own_manages, earlier.manages AS earlier_manages,
        person.language AS old_language, person.identity, person.mailbox IS DISTINCT FROM item->>'mailbox' AS is_readdressed,
        CASE WHEN own.member#>>'{employee,employed,end}' IS DISTINCT FROM employee#>>'{employed,end}'
          THEN employee#>>'{employed,end}' ELSE person.ends_on END AS ends_on
      FROM jsonb_array_elements(${rows}::jsonb) WITH ORDINALITY AS items (item, place)
      CROSS JOIN LATERAL (SELECT item#>'{member,employee}' AS employee) AS facts
      LEFT JOIN staff own ON own.year_id = ${id}::uuid AND own.employee_id = employee->>'id'
      LEFT JOIN staff earlier ON earlier.year_id = ${previousId}::uuid AND earlier.employee_id = employee->>'id'
        AND COALESCE(earlier.member#>>'{employee,employed,end}', ${startsOn}) >= ${startsOn}
      LEFT JOIN people person ON person.id = COALESCE(own.person_id, earlier.person_id)
    ), saved_people AS (
      INSERT INTO people (id, address, mailbox, language, ends_on, identity)
      SELECT person_id, employee->>'email', item->>'mailbox',
        CASE WHEN jsonb_exists(item, 'language') THEN item->>'language' ELSE old_language END,
        ends_on, CASE WHEN NOT is_readdressed THEN identity END
      FROM given
      ON CONFLICT (id) DO UPDATE SET address = excluded.address, mailbox = excluded.mailbox,
        language = excluded.language, ends_on = excluded.ends_on, identity = excluded.identity
    ), ended AS (
      DELETE FROM credentials WHERE by_address AND person_id IN (SELECT person_id FROM given WHERE is_readdressed)
    ), mailed AS (
      INSERT INTO outbox (channel, type, year_id, person_id)
      SELECT 'mail', 'published', ${id}::uuid, person_id FROM given WHERE told AND item->>'mailbox' IS NOT NULL
    ), announced AS (
      INSERT INTO outbox (channel, type, year_id, person_id, data)
      SELECT 'webhook', 'leave.changed', ${id}::uuid, person_id, jsonb_build_object('leaveYearId', ${id}::uuid, 'employeeId', employee_id)
      FROM given WHERE told AND ${desk.year.publishedAt !== null} AND EXISTS (SELECT FROM channels WHERE name = 'webhook')
    )
    INSERT INTO staff (year_id, employee_id, person_id, member, groups, manages, leave_version, invited, since_revision)
    SELECT ${id}::uuid, employee_id, person_id, (item->'member') #- '{employee,email}',
      ARRAY(SELECT jsonb_array_elements_text(employee->'groups')),
      CASE WHEN jsonb_exists(item, 'manages') THEN ARRAY(SELECT jsonb_array_elements_text(item->'manages'))
        ELSE COALESCE(own_manages, earlier_manages, '{}') END,
      told::int, own_manages IS NOT NULL AND NOT is_readdressed, ${revision}::int
    FROM given ORDER BY place
    ON CONFLICT (year_id, employee_id) DO UPDATE SET
      member = excluded.member, groups = excluded.groups, manages = excluded.manages,
      invited = staff.invited AND excluded.invited, leave_version = staff.leave_version + excluded.leave_version,
      leave_changed_at = CASE WHEN excluded.leave_version > 0 THEN ${NEXT_LEAVE_CHANGE} ELSE staff.leave_changed_at END`;
  await inviteNewcomers(desk);
}

export async function saveRoster(desk: Desk, { workplace, rows, counts }: RosterChange): Promise<void> {
  const { transaction, year } = desk;
  await transaction.$executeRaw`
    UPDATE leave_years SET workplace = ${workplace}::json, workplace_key = ${randomUUID()}::uuid WHERE id = ${year.id}::uuid`;
  await transaction.headCount.deleteMany({ where: { yearId: year.id } });
  await writeCounts(desk, counts);
  await saveRows(desk, rows);
}
