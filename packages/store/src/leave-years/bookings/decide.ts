import { type Booking, type Decision, todayIn } from "@leaveplan/domain/leave-year";
import { message } from "@leaveplan/messages";
import { existing, Refusal } from "../../refusal.ts";
import type { Desk } from "../desk.ts";
import { readExcerpt } from "../excerpt.ts";
import { type BookingRow, withOtherHalf } from "./booking-row.ts";
import { approve, DoesNotFit, goOn, mark, OPEN, verdictsOn } from "./outcomes.ts";
import { answerWith } from "./request.ts";
import { freedBy, settleOpenBookings } from "./waiting-list.ts";

async function deciding(desk: Desk, id: string, decide: (halves: BookingRow[]) => Promise<void>): Promise<Booking> {
  const { transaction, year } = desk;
  const booking = await existing("booking", id, () =>
    transaction.booking.findFirst({ where: { id, yearId: year.id } }),
  );
  if (!OPEN.in.includes(booking.status)) throw new Refusal("conflict", message("staff.refused.alreadyDecided"));
  const halves = await withOtherHalf(transaction, booking);
  await decide(halves);
  await settleOpenBookings(desk, freedBy(halves));
  return answerWith(desk, booking);
}

export function approveBooking(desk: Desk, id: string, { force, note }: Decision): Promise<Booking> {
  return deciding(desk, id, async (halves) => {
    if (halves.some(({ accepted }) => !accepted)) throw new Refusal("conflict", message("staff.refused.notAccepted"));
    const verdicts = await verdictsOn(desk.transaction, halves);
    const reason = verdicts.find(({ fits }) => !fits)?.reason;
    if (reason && !force) throw new DoesNotFit(reason);

    // Not even force puts one person on two leaves at once.
    const { members } = await readExcerpt(
      desk.transaction,
      desk.year.id,
      halves.map(({ employeeId }) => employeeId),
    );
    for (const [index, { start, end, replaces }] of halves.entries()) {
      const span = members[index].leaves.find(
        (leave) => leave.id !== replaces && start && end && leave.start <= end && start <= leave.end,
      );
      if (span)
        throw new Refusal("conflict", message("staff.why.overlap", { span: { start: span.start, end: span.end } }));
    }
    await approve(desk, halves, { note, forced: reason !== undefined });
  });
}

export function declineBooking(desk: Desk, id: string, { note }: Decision): Promise<Booking> {
  return deciding(desk, id, (halves) => mark(desk, halves, "declined", { note }));
}

export function withdrawBooking(desk: Desk, id: string): Promise<Booking> {
  return deciding(desk, id, (halves) => mark(desk, halves, "withdrawn"));
}

/** Whoever accepts is told why their own half does not fit, but never why the other's does not. */
export function acceptSwap(desk: Desk, id: string): Promise<Booking> {
  return deciding(desk, id, async (halves) => {
    const { transaction, year } = desk;
    const [own] = halves;
    if (own.accepted) throw new Refusal("conflict", message("staff.refused.alreadyDecided"));
    if (!year.showTeam) throw new Refusal("conflict", message("staff.refused.noSwaps"));
    const [{ leaves }] = (await readExcerpt(transaction, year.id, [own.employeeId])).members;
    if (!leaves.some((leave) => leave.id === own.replaces))
      throw new Refusal("conflict", message("staff.refused.nothingToSwap"));
    const [mine, theirs] = await verdictsOn(transaction, halves, todayIn(year.timeZone));
    if (mine.reason) throw new DoesNotFit(mine.reason);
    if (theirs.reason) throw new Refusal("conflict", message("staff.refused.otherHalf"));
    await transaction.booking.updateMany({ where: { id }, data: { accepted: true } });
    own.accepted = true;
    await goOn(desk, halves);
  });
}
