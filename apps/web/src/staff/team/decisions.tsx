import type { Booking, Decision, LeaveYear, TeamBooking } from "@leaveplan/domain/leave-year";
import { toldToEmployee } from "@leaveplan/domain/leave-year/told";
import { type ReactNode, useState } from "react";
import { TextField } from "../../ui/fields.tsx";
import { Notice } from "../../ui/notice.tsx";
import { BookingText } from "../bookings.tsx";
import { Refused, useSend, useStaff, yearPath } from "../context.tsx";
import { Paged } from "./paged.tsx";

function Buttons({ path, fits }: { path: string; fits: boolean }): ReactNode {
  const { say, isPlanner } = useStaff();
  const [text, setText] = useState("");
  const note = text.trim() || undefined;
  const approving = useSend<Booking, Decision>("POST", `${path}/approve`);
  const declining = useSend<Booking, Decision>("POST", `${path}/decline`);
  return (
    <>
      <TextField label={say("staff.manager.note")} maxLength={200} value={text} onChange={setText} />
      <Refused error={declining.error ?? approving.error} />
      <div className="actions">
        {fits && (
          <button type="button" className="primary" onClick={() => approving.mutate({ note })}>
            {say("staff.manager.approve")}
          </button>
        )}
        {!fits && isPlanner && (
          <button type="button" onClick={() => approving.mutate({ note, force: true })}>
            {say("staff.manager.force")}
          </button>
        )}
        <button type="button" onClick={() => declining.mutate({ note })}>
          {say("staff.manager.decline")}
        </button>
      </div>
    </>
  );
}

export function Decisions({ year, self }: { year: LeaveYear; self?: string }): ReactNode {
  const { say, tell } = useStaff();
  const path = `${yearPath(year.id)}/bookings`;
  const row = ({ verdict, ...booking }: TeamBooking): ReactNode => (
    <li key={booking.id}>
      <div className="row-text stack">
        <div>
          <strong>{booking.name ?? booking.employeeId}</strong>
          <BookingText booking={booking} />
        </div>
        {verdict?.reason && (
          <Notice tone="warning" title={say("staff.leave.doesNotFit")}>
            {say("staff.manager.told", { why: tell(toldToEmployee(verdict.reason)) })}
          </Notice>
        )}
        {verdict?.fits && (
          <p>{say("staff.manager.wouldLeave", { daysLeft: verdict.daysLeft, roomLeft: verdict.roomLeft })}</p>
        )}
        {booking.employeeId === self ? (
          <p className="hint">{say("staff.manager.own")}</p>
        ) : (
          verdict && <Buttons path={`${path}/${booking.id}`} fits={verdict.fits} />
        )}
      </div>
    </li>
  );
  return (
    <section className="card stack">
      <h2>{say("staff.manager.decisions")}</h2>
      <Paged<TeamBooking> path={path} filter={{ status: "open" }} empty={say("staff.manager.noDecisions")}>
        {(items) => <ul className="rows">{items.toReversed().map(row)}</ul>}
      </Paged>
    </section>
  );
}
