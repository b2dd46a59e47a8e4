import type { BookingRow } from "../leave-years/bookings/booking-row.ts";
import type { Desk } from "../leave-years/desk.ts";

/** A webhook, if any process is set up to send them. */
export async function announce(
  { transaction, year }: Desk,
  type: "year.published" | "leave.changed",
  ids: object,
  personId?: string,
): Promise<void> {
  await transaction.$executeRaw`
    INSERT INTO outbox (channel, type, year_id, person_id, data)
    SELECT name, ${type}, ${year.id}::uuid, ${personId}::uuid, ${JSON.stringify({ leaveYearId: year.id, ...ids })}::jsonb
    FROM channels WHERE name = 'webhook'`;
}

/** To the booking's owner. */
export async function mailAbout(
  { transaction }: Desk,
  { id, yearId, employeeId }: BookingRow,
  event: string,
): Promise<void> {
  await transaction.$executeRaw`
    INSERT INTO outbox (channel, type, year_id, person_id, booking_id, data)
    SELECT 'mail', 'booking', year_id, person_id, ${id}::uuid, ${JSON.stringify({ event })}::jsonb
    FROM staff JOIN people ON people.id = person_id
    WHERE year_id = ${yearId}::uuid AND employee_id = ${employeeId} AND mailbox IS NOT NULL`;
}

/** To the managers who may decide it or, if there are none, to the named planners. */
export async function mailDeciders({ transaction, year }: Desk, halves: BookingRow[]): Promise<void> {
  const owners = halves.map(({ employeeId }) => employeeId);
  await transaction.$executeRaw`
    WITH owners AS (
      SELECT groups FROM staff WHERE year_id = ${year.id}::uuid AND employee_id = ANY (${owners}::text[])
    ), managers AS (
      SELECT person_id FROM staff JOIN people ON people.id = person_id
      WHERE year_id = ${year.id}::uuid AND manages && (SELECT groups FROM owners LIMIT 1) AND employee_id <> ALL (${owners}::text[])
        AND NOT EXISTS (SELECT FROM owners WHERE NOT owners.groups && manages) AND (ends_on IS NULL OR ends_on >= current_date::text)
    ), deciders AS (
      SELECT person_id FROM managers
      UNION ALL
      SELECT id FROM people WHERE planner_name IS NOT NULL AND NOT EXISTS (SELECT FROM managers)
    )
    INSERT INTO outbox (channel, type, year_id, person_id, booking_id)
    SELECT 'mail', 'toDecide', ${year.id}::uuid, id, ${halves[0].id}::uuid FROM deciders JOIN people ON id = person_id WHERE mailbox IS NOT NULL`;
}
