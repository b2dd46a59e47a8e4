import { randomUUID } from "node:crypto";
import { faultAt, InputError } from "@leaveplan/domain";
import type { DateSpan } from "@leaveplan/domain/dated";
import {
  type Booking,
  type BookingRequest,
  type Check,
  checkMove,
  datesOnly,
  judgeMove,
  lacksRoom,
  type Move,
  strayingFault,
  type SwapRequest,
} from "@leaveplan/domain/leave-year";
import { message } from "@leaveplan/messages";
import type { Database } from "../../database.ts";
import { Refusal } from "../../refusal.ts";
import type { Actor, Desk } from "../desk.ts";
import { readExcerpt, type StoredExcerpt } from "../excerpt.ts";
import { type BookingRow, toBookings } from "./booking-row.ts";
import { DoesNotFit, goOn, mark, OPEN } from "./outcomes.ts";
import { freedBy, settleOpenBookings } from "./waiting-list.ts";

const MOST_OPEN_BOOKINGS = 30;

/** Someone else may set right what an employee took in the past. */
function firstChangeableDay({ role }: Actor, { today }: StoredExcerpt): string | undefined {
  return role === "employee" ? today : undefined;
}

function moveAsked({ workplace, members: [member] }: StoredExcerpt, { start, end, replaces }: BookingRequest): Move {
  const dates = start && end ? { start, end } : undefined;
  const straying = dates && strayingFault(workplace, dates, "start");
  if (straying) throw new InputError([straying]);
  if (replaces !== undefined && !member.leaves.some(({ id }) => id === replaces)) {
    throw new Refusal("conflict", message("staff.refused.leaveChanged"), "replaces");
  }
  return { id: randomUUID(), employeeId: member.employee.id, dates, replaces };
}

export async function checkBooking(
  database: Database,
  actor: Actor,
  yearId: string,
  employeeId: string,
  request: BookingRequest & DateSpan,
): Promise<Check> {
  const excerpt = await readExcerpt(database, yearId, [employeeId]);
  const move = { ...moveAsked(excerpt, request), dates: datesOnly(request) };
  return checkMove(excerpt, move, firstChangeableDay(actor, excerpt));
}

/** The open booking that asks the same, so that a request sent twice makes one. */
async function findRepeat(
  { transaction, year }: Desk,
  { employeeId, dates, replaces }: Move,
  isSwap: boolean,
): Promise<BookingRow | undefined> {
  if (year.state !== "published") throw new Refusal("conflict", message("staff.refused.notPublished"));
  const open = await transaction.booking.findMany({
    where: { yearId: year.id, employeeId, status: OPEN, accepted: true },
  });
  const same = open.find(
    (one) =>
      one.start === (dates?.start ?? null) &&
      one.end === (dates?.end ?? null) &&
      one.replaces === (replaces ?? null) &&
      (one.swapId !== null) === isSwap,
  );
  if (!same && open.length >= MOST_OPEN_BOOKINGS) {
    throw new Refusal("conflict", message("staff.refused.tooManyOpen", { limit: MOST_OPEN_BOOKINGS }));
  }
  return same;
}

function insert(
  { transaction, year }: Desk,
  excerpt: StoredExcerpt,
  move: Move,
  swap?: { swapId: string; accepted: boolean },
): Promise<BookingRow> {
  const { id, employeeId, dates, replaces } = move;
  const replaced = excerpt.members.flatMap(({ leaves }) => leaves).find((leave) => leave.id === replaces);
  const replacedDates = replaced && { ...datesOnly(replaced) };
  return transaction.booking.create({
    data: { id, yearId: year.id, employeeId, status: "pending", ...dates, replaces, replacedDates, ...swap },
  });
}

export async function answerWith({ transaction, year }: Desk, { id }: BookingRow): Promise<Booking> {
  return (await toBookings(transaction, await transaction.booking.findMany({ where: { id } }), year.showTeam))[0];
}

export async function requestBooking(desk: Desk, employeeId: string, request: BookingRequest): Promise<Booking> {
  const excerpt = await readExcerpt(desk.transaction, desk.year.id, [employeeId]);
  const move = moveAsked(excerpt, request);
  const repeat = await findRepeat(desk, move, false);
  const { reason } = judgeMove(excerpt, move, [], firstChangeableDay(desk.actor, excerpt));
  if (reason && (!request.wait || reason.code === "frozenBefore")) throw new DoesNotFit(reason);
  if (repeat) return answerWith(desk, repeat);

  const booking = await insert(desk, excerpt, move);
  await (reason ? mark(desk, [booking], "waiting") : goOn(desk, [booking]));
  if (booking.status === "approved" && booking.replaces) await settleOpenBookings(desk, freedBy([booking]));
  return answerWith(desk, booking);
}

/** The offer is taken whether the colleague has leave or an absence on those dates, so that it tells neither. */
export async function offerSwap(desk: Desk, employeeId: string, request: SwapRequest): Promise<Booking> {
  const { transaction, year } = desk;
  if (!year.showTeam) throw new Refusal("conflict", message("staff.refused.noSwaps"));
  const own = await readExcerpt(transaction, year.id, [employeeId]);
  const groups = { hasSome: own.members[0].employee.groups };
  const where = { yearId: year.id, personId: request.colleague, employeeId: { not: employeeId }, groups };
  const colleague = await transaction.staff.findFirst({ where, select: { employeeId: true } });
  if (!colleague) throw new InputError([faultAt({ path: "colleague" }, message("staff.refused.noSuchColleague"))]);

  const move = moveAsked(own, request);
  const { reason } = judgeMove(own, move, [], own.today);
  if (reason && !lacksRoom(reason)) throw new DoesNotFit(reason);
  if (await findRepeat(desk, move, true)) throw new Refusal("conflict", message("staff.refused.alreadyOffered"));

  const both = await readExcerpt(transaction, year.id, [employeeId, colleague.employeeId]);
  const given = both.members[0].leaves.find(({ id }) => id === request.replaces)!;
  const taken = both.members[1].leaves.find(({ start, end }) => start <= request.end && request.start <= end);
  const inReturn = { id: randomUUID(), employeeId: colleague.employeeId, dates: datesOnly(given), replaces: taken?.id };
  const halves = [
    await insert(desk, both, move, { swapId: move.id, accepted: true }),
    await insert(desk, both, inReturn, { swapId: move.id, accepted: false }),
  ];
  await mark(desk, halves, "pending");
  return answerWith(desk, halves[0]);
}
