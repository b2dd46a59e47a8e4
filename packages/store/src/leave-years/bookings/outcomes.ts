import type { DatedReason } from "@leaveplan/domain/dated";
import { afterMove, type BookingStatus, judgeMove, toldToEmployee, type Verdict } from "@leaveplan/domain/leave-year";
import type { Transaction } from "../../database.ts";
import { announce, mailAbout, mailDeciders } from "../../outbox/enqueue.ts";
import { Refusal } from "../../refusal.ts";
import type { Desk } from "../desk.ts";
import { readExcerpt, saveMembers } from "../excerpt.ts";
import { record } from "../log.ts";
import { type BookingRow, moveOf } from "./booking-row.ts";

export const OPEN = { in: ["pending", "waiting"] };

export class DoesNotFit extends Refusal {
  readonly why: DatedReason;

  constructor(why: DatedReason) {
    super("conflict", toldToEmployee(why));
    this.why = why;
  }
}

/** Each one's verdict, with the others and those `beside` them made too. With `today`, none may change the past. */
export async function verdictsOn(
  database: Transaction,
  bookings: BookingRow[],
  today?: string,
  beside: BookingRow[] = [],
): Promise<Verdict[]> {
  const moves = [...bookings, ...beside].map(moveOf);
  const excerpt = await readExcerpt(
    database,
    bookings[0].yearId,
    moves.map(({ employeeId }) => employeeId),
  );
  return bookings.map((_, index) => judgeMove(excerpt, moves[index], moves.toSpliced(index, 1), today));
}

type Marks = Partial<Pick<BookingRow, "note" | "forced" | "lapsed" | "promoted">>;

/** Gives the bookings a status, logs it and tells their owners. */
export async function mark(
  desk: Desk,
  bookings: BookingRow[],
  status: BookingStatus,
  marks: Marks = {},
): Promise<void> {
  await desk.transaction.booking.updateMany({
    where: { id: { in: bookings.map(({ id }) => id) } },
    data: { status, ...marks },
  });
  for (const booking of bookings) {
    const {
      id: bookingId,
      employeeId,
      start,
      end,
      replacedDates,
      forced,
      lapsed,
    } = Object.assign(booking, marks, { status });
    await record(desk, `booking.${status}`, employeeId, { bookingId, start, end, replacedDates, forced, lapsed });
    await mailAbout(desk, booking, status === "pending" && !booking.accepted ? "offered" : lapsed ? "lapsed" : status);
  }
}

export async function approve(desk: Desk, bookings: BookingRow[], marks?: Marks): Promise<void> {
  const moves = bookings.map(moveOf);
  const excerpt = await readExcerpt(
    desk.transaction,
    desk.year.id,
    moves.map(({ employeeId }) => employeeId),
  );
  await saveMembers(
    desk,
    excerpt,
    excerpt.members.map((member) => moves.reduce(afterMove, member)),
    "leave",
  );
  await mark(desk, bookings, "approved", marks);
  for (const [index, { id: bookingId, employeeId }] of bookings.entries()) {
    await announce(desk, "leave.changed", { employeeId, bookingId }, excerpt.seats[index].personId);
  }
}

/** For bookings that fit: they are approved at once, or go to a manager. */
export async function goOn(desk: Desk, bookings: BookingRow[], marks?: Marks): Promise<void> {
  if (desk.year.approval === "automatic") return approve(desk, bookings, marks);
  await mark(desk, bookings, "pending", marks);
  await mailDeciders(desk, bookings);
}
