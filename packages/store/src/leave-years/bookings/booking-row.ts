import type { Booking, Move } from "@leaveplan/domain/leave-year";
import type { Transaction } from "../../database.ts";
import type { Booking as BookingRow } from "../../generated/client.ts";

export type { BookingRow };

export function moveOf({
  id,
  employeeId,
  start,
  end,
  replaces,
}: Pick<BookingRow, "id" | "employeeId" | "start" | "end" | "replaces">): Move {
  return { id, employeeId, dates: start && end ? { start, end } : undefined, replaces: replaces ?? undefined };
}

/** The booking first, and then the other half if it is a swap. */
export async function withOtherHalf(database: Transaction, booking: BookingRow): Promise<BookingRow[]> {
  if (!booking.swapId) return [booking];
  return [
    booking,
    ...(await database.booking.findMany({ where: { swapId: booking.swapId, id: { not: booking.id } } })),
  ];
}

export async function toBookings(database: Transaction, rows: BookingRow[], showTeam: boolean): Promise<Booking[]> {
  const swapIds = rows.flatMap(({ swapId }) => swapId ?? []);
  const halves =
    swapIds.length === 0
      ? []
      : await database.$queryRaw<{ id: string; swap_id: string; accepted: boolean; name: string | null }[]>`
          SELECT id, swap_id, accepted, member#>>'{employee,name}' AS name
          FROM bookings JOIN staff USING (year_id, employee_id) WHERE swap_id = ANY (${swapIds}::uuid[])`;
  return rows.map(({ id, employeeId, status, start, end, replaces, replacedDates, note, forced, lapsed, ...row }) => {
    const other = halves.find((half) => half.swap_id === row.swapId && half.id !== id);
    const awaited = row.accepted ? other && !other.accepted && "colleague" : "employee";
    const swap = row.swapId && {
      with: (showTeam && other?.name) || null,
      awaits: (status === "pending" && awaited) || null,
    };
    const createdAt = row.createdAt.toISOString();
    return {
      id,
      employeeId,
      status,
      start,
      end,
      replaces,
      replacedDates,
      note,
      forced,
      lapsed,
      swap,
      createdAt,
    } as Booking;
  });
}

const MOST_LISTED = 500;

/** Newest first. */
export async function bookingsOf(
  database: Transaction,
  yearId: string,
  employeeId: string,
  showTeam: boolean,
): Promise<Booking[]> {
  const rows = await database.booking.findMany({
    where: { yearId, employeeId },
    orderBy: { serial: "desc" },
    take: MOST_LISTED,
  });
  return toBookings(database, rows, showTeam);
}
