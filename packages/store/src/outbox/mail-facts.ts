import type { Booking, LeaveYear, Member } from "@leaveplan/domain/leave-year";
import type { Database } from "../database.ts";
import { toBookings } from "../leave-years/bookings/booking-row.ts";
import { getLeaveYear } from "../leave-years/years.ts";
import type { Delivery } from "./deliveries.ts";

export interface MailFacts {
  mailbox: string;
  language: string;
  name?: string;
  year?: LeaveYear;
  member?: Member;
  /** `owner` is a name or, lacking one, an id. */
  booking?: Booking & { owner: string };
}

/** As they stand when the mail is sent. Undefined if its reader has since been erased, or has no address. */
export async function readMailFacts(
  database: Database,
  { personId, yearId, bookingId }: Delivery,
): Promise<MailFacts | undefined> {
  const staff = { where: { yearId: yearId ?? undefined }, orderBy: { serial: "desc" }, take: 1 } as const;
  const person = await database.person.findUnique({ where: { id: personId! }, include: { staff } });
  if (!person?.mailbox) return undefined;
  const [seat] = person.staff;
  const member = seat?.member as unknown as Member | undefined;
  const ofYear = yearId ?? seat?.yearId;
  const year = ofYear ? await getLeaveYear(database, ofYear, false) : undefined;
  const facts = {
    mailbox: person.mailbox,
    language: person.language ?? year?.language ?? "en",
    name: person.plannerName ?? member?.employee.name,
    year,
    member,
  };
  if (!bookingId) return facts;

  const row = await database.booking.findUnique({ where: { id: bookingId }, include: { staff: true } });
  if (!row) return undefined;
  const [booking] = await toBookings(database, [row], year!.showTeam);
  return {
    ...facts,
    booking: { ...booking, owner: (row.staff.member as unknown as Member).employee.name ?? row.employeeId },
  };
}
