import type { Page } from "@leaveplan/domain";
import type { BookingStatus, TeamBooking } from "@leaveplan/domain/leave-year";
import type { Database } from "../../database.ts";
import { type PageRequest, readPage } from "../../paging.ts";
import { readYear } from "../desk.ts";
import { toBookings, withOtherHalf } from "./booking-row.ts";
import { OPEN, verdictsOn } from "./outcomes.ts";

/** Newest first. `scope` is the groups whose members' bookings are listed; without it, everyone's are. */
export async function listBookings(
  database: Database,
  yearId: string,
  scope: string[] | undefined,
  { status, ...request }: PageRequest & { status?: BookingStatus | "open" },
): Promise<Page<TeamBooking>> {
  const { showTeam } = await readYear(database, yearId);
  const where = { yearId, status: status === "open" ? OPEN : status, staff: scope && { groups: { hasSome: scope } } };
  const include = { staff: { select: { member: true } } };
  const page = await readPage(request, (query) =>
    database.booking.findMany({ ...query, where: { ...query.where, ...where }, include }),
  );

  const items: TeamBooking[] = [];
  for (const [index, booking] of (await toBookings(database, page.items, showTeam)).entries()) {
    const row = page.items[index];
    const isDecidable = OPEN.in.includes(row.status) && !booking.swap?.awaits;
    const [verdict] = isDecidable ? await verdictsOn(database, await withOtherHalf(database, row)) : [];
    items.push({
      ...booking,
      name: (row.staff.member as { employee: { name?: string } }).employee.name ?? null,
      verdict,
    });
  }
  return { ...page, items };
}
