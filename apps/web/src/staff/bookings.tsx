import type { Booking } from "@leaveplan/domain/leave-year";
import type { ReactNode } from "react";
import { Refused, useSend, useStaff, yearPath } from "./context.tsx";
import type { Whose } from "./whose.ts";

const AWAITING = { employee: "offered", colleague: "asked" } as const;

export function BookingText({ booking }: { booking: Booking }): ReactNode {
  const { say } = useStaff();
  const { start, end, replacedDates, status, lapsed, swap, note } = booking;
  const standing = swap?.awaits ? AWAITING[swap.awaits] : status;
  return (
    <>
      <p>{say("staff.booking.what", { to: start && end ? { start, end } : null, from: replacedDates })}</p>
      <p className={status === "approved" ? "is-good" : "hint"}>
        {say(`staff.booking.status.${lapsed ? "lapsed" : standing}`)}
      </p>
      {swap && <p className="hint">{say("staff.booking.swapWith", { name: swap.with ?? say("staff.colleague") })}</p>}
      {note && <p className="hint">{say("staff.booking.note", { note })}</p>}
    </>
  );
}

function OwnBooking({ year, isSelf, booking }: Whose & { booking: Booking }): ReactNode {
  const { say } = useStaff();
  const { mutate, error } = useSend<Booking, string>(
    "POST",
    (verb) => `${yearPath(year.id)}/bookings/${booking.id}/${verb}`,
  );
  const isOffer = booking.swap?.awaits === "employee";
  return (
    <li>
      <div className="row-text">
        <BookingText booking={booking} />
        <Refused error={error} />
      </div>
      {["pending", "waiting"].includes(booking.status) && (
        <div className="actions">
          {isOffer && isSelf && (
            <button type="button" className="primary" onClick={() => mutate("accept")}>
              {say("staff.booking.accept")}
            </button>
          )}
          <button type="button" onClick={() => mutate("withdraw")}>
            {say(isOffer ? "staff.booking.refuse" : "staff.booking.withdraw")}
          </button>
        </div>
      )}
    </li>
  );
}

export function Bookings(whose: Whose): ReactNode {
  const { say } = useStaff();
  return (
    <section className="card stack">
      <h2>{say("staff.booking.title")}</h2>
      <ul className="rows" aria-live="polite">
        {whose.file.bookings.map((booking) => (
          <OwnBooking key={booking.id} {...whose} booking={booking} />
        ))}
      </ul>
    </section>
  );
}
