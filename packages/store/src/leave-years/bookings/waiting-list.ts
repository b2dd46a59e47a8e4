import type { DateSpan } from "@leaveplan/domain/dated";
import { todayIn } from "@leaveplan/domain/leave-year";
import type { Database } from "../../database.ts";
import { atDesk, type Desk, SYSTEM } from "../desk.ts";
import { type BookingRow, withOtherHalf } from "./booking-row.ts";
import { goOn, mark, OPEN, verdictsOn } from "./outcomes.ts";

async function lapse(desk: Desk, ids: string[]): Promise<void> {
  for (const id of ids) {
    const booking = await desk.transaction.booking.findFirst({ where: { id, status: OPEN } });
    if (booking) await mark(desk, await withOtherHalf(desk.transaction, booking), "declined", { lapsed: true });
  }
}

/** Those that would move a leave which is no longer there. An offer stays, or it would tell a leave from an absence. */
async function lapseOutdated(desk: Desk): Promise<void> {
  const rows = await desk.transaction.$queryRaw<{ id: string }[]>`
    SELECT id FROM bookings JOIN staff USING (year_id, employee_id)
    WHERE year_id = ${desk.year.id}::uuid AND status IN ('pending', 'waiting') AND accepted AND replaces IS NOT NULL
      AND NOT member->'leaves' @> jsonb_build_array(jsonb_build_object('id', replaces))`;
  await lapse(
    desk,
    rows.map(({ id }) => id),
  );
}

function touches({ start, end }: BookingRow, dates: { start: string | null; end: string | null }): boolean {
  return start! <= dates.end! && dates.start! <= end!;
}

/** What a change may have made room for: its owners' other bookings, and anyone's on the days that it freed. */
export interface Freed {
  employeeIds: string[];
  dates: DateSpan[];
}

export function freedBy(bookings: BookingRow[]): Freed {
  const dates = bookings.flatMap(({ status, replacedDates, start, end }) =>
    status === "approved" ? ((replacedDates as DateSpan | null) ?? []) : start && end ? { start, end } : [],
  );
  return { employeeIds: bookings.map(({ employeeId }) => employeeId), dates };
}

/** After any change: lapses what can no longer be made, and lets the waiting bookings that now fit go on, oldest first. */
export async function settleOpenBookings(at: Desk, freed?: Freed): Promise<void> {
  if (at.year.state !== "published") return;
  const desk = { ...at, actor: SYSTEM };
  const { transaction, year } = desk;
  await lapseOutdated(desk);
  const where = { yearId: year.id, OR: [{ status: "waiting" }, { status: "pending", promoted: true }] };
  const line = await transaction.booking.findMany({ where, orderBy: { serial: "asc" } });

  for (const booking of line.filter(({ status }) => status === "waiting")) {
    const mayFit =
      !freed || freed.employeeIds.includes(booking.employeeId) || freed.dates.some((dates) => touches(booking, dates));
    if (!mayFit) continue;
    const ahead = line.filter((other) => other.status === "pending" && touches(other, booking));
    const [{ fits }] = await verdictsOn(transaction, [booking], todayIn(year.timeZone), ahead);
    if (!fits) continue;
    await goOn(desk, [booking], { promoted: true });
    // A move frees days in its turn, perhaps for someone who was passed over.
    if (booking.status === "approved" && booking.replaces) return settleOpenBookings(desk);
  }
}

/** A booking that still waits for room, or for a colleague, lapses once its first day has passed. */
export async function lapseOverdueBookings(database: Database): Promise<void> {
  const overdue = await database.$queryRaw<
    { yearId: string; timeZone: string; id: string; start: string; createdAt: Date }[]
  >`
    SELECT year_id AS "yearId", time_zone AS "timeZone", bookings.id, bookings.starts_on AS start, created_at AS "createdAt"
    FROM bookings JOIN leave_years ON leave_years.id = year_id
    WHERE (status = 'waiting' OR (status = 'pending' AND NOT accepted)) AND bookings.starts_on <= current_date::text`;
  for (const { yearId, timeZone, id, start, createdAt } of overdue) {
    // One that was entered for past days has the rest of that day in which to be decided.
    if ([start, todayIn(timeZone, createdAt)].some((date) => date >= todayIn(timeZone))) continue;
    await atDesk(database, yearId, SYSTEM, async (desk) => {
      const stillWaits = { id, OR: [{ status: "waiting" }, { accepted: false }] };
      if (await desk.transaction.booking.count({ where: stillWaits })) await lapse(desk, [id]);
    });
  }
}
