import type { DateSpan } from "@leaveplan/domain/days";
import type { Booking, BookingRequest, Check, Colleague, StaffFile, SwapRequest } from "@leaveplan/domain/leave-year";
import { lacksRoom, toldToEmployee } from "@leaveplan/domain/leave-year/told";
import { useQuery } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import { Notice } from "../ui/notice.tsx";
import { Refused, useCall, useRead, useSend, useStaff, WhenRead } from "./context.tsx";
import { DatePicker, Step } from "./date-picker.tsx";
import type { Whose } from "./whose.ts";

export type Leave = StaffFile["leaves"][number];

export interface ChangeProps extends Whose {
  /** The leave to change; none for a new one. */
  leave?: Leave;
  onDone(): void;
}

function Back({ onDone }: Pick<ChangeProps, "onDone">): ReactNode {
  return (
    <button type="button" onClick={onDone}>
      {useStaff().say("staff.back")}
    </button>
  );
}

function Verdict({ check, onChoose }: { check: Check; onChoose(dates: DateSpan): void }): ReactNode {
  const { say, tell, write } = useStaff();
  if (!check.reason) return <Notice tone="good" title={say("staff.leave.fits", { daysLeft: check.daysLeft })} />;
  return (
    <>
      <Notice tone="warning" title={say("staff.leave.doesNotFit")}>
        {tell(toldToEmployee(check.reason))}
      </Notice>
      {check.alternatives.length > 0 && (
        <fieldset className="actions">
          <legend>{say("staff.leave.nearest")}</legend>
          {check.alternatives.map((dates) => (
            <button key={dates.start} type="button" onClick={() => onChoose(dates)}>
              {write(dates)}
            </button>
          ))}
        </fieldset>
      )}
    </>
  );
}

export function BookLeave({ leave, onDone, ...whose }: ChangeProps): ReactNode {
  const { say } = useStaff();
  const call = useCall();
  const { path, year } = whose;
  const [dates, setDates] = useState<DateSpan>();
  const [opensOn, setOpensOn] = useState(leave?.start);
  const asked = { ...dates, replaces: leave?.id };
  const booking = useSend<Booking, BookingRequest>("POST", `${path}/bookings`);
  const check = useQuery({
    queryKey: ["year", path, "check", asked],
    queryFn: () => call<Check>("POST", `${path}/check`, asked),
    enabled: dates !== undefined && !booking.isPending,
  });
  const choose = (chosen: DateSpan): void => (setDates(chosen), booking.reset());
  const book = (wait: boolean): void => booking.mutate({ ...asked, wait }, { onSuccess: onDone });
  const reason = check.data?.reason;
  // A planner lets anything wait, and may then force it.
  const mayWait = reason && (lacksRoom(reason) || !whose.isSelf);
  return (
    <Step title={leave ? say("staff.leave.moving", { dates: leave }) : say("staff.leave.add")}>
      <DatePicker key={opensOn} {...whose} opensOn={opensOn} value={dates} onChange={choose} />
      {check.data && <Verdict check={check.data} onChoose={(other) => (choose(other), setOpensOn(other.start))} />}
      <Refused error={booking.error ?? check.error} />
      <div className="actions">
        {mayWait ? (
          <button type="button" disabled={booking.isPending} onClick={() => book(true)}>
            {say("staff.leave.wait")}
          </button>
        ) : (
          <button
            type="button"
            className="primary"
            disabled={!check.data?.fits || booking.isPending}
            onClick={() => book(false)}
          >
            {say("staff.leave.book", { approval: year.approval })}
          </button>
        )}
        <Back onDone={onDone} />
      </div>
    </Step>
  );
}

export function CancelLeave({ path, leave, onDone }: ChangeProps): ReactNode {
  const { say } = useStaff();
  const booking = useSend<Booking, BookingRequest>("POST", `${path}/bookings`);
  return (
    <Step title={say("staff.leave.cancelling", { dates: leave })}>
      <Refused error={booking.error} />
      <div className="actions">
        <button
          type="button"
          className="primary"
          disabled={booking.isPending}
          onClick={() => booking.mutate({ replaces: leave!.id }, { onSuccess: onDone })}
        >
          {say("staff.leave.confirmCancel")}
        </button>
        <Back onDone={onDone} />
      </div>
    </Step>
  );
}

export function ColleagueList({
  path,
  year,
  show,
}: Whose & { show(dates: DateSpan[], colleague: Colleague): ReactNode }): ReactNode {
  const { say } = useStaff();
  return (
    <WhenRead query={useRead<{ items: Colleague[] }>(`${path}/colleagues`)}>
      {({ items }) => (
        <ul className="rows">
          {items.length === 0 && <li>{say("staff.leave.nobodyAway")}</li>}
          {items.map((colleague) => (
            <li key={colleague.key}>
              <div className="row-text">
                <strong>{colleague.name ?? say("staff.colleague")}</strong>
                {show(
                  colleague.away.filter(({ end }) => end >= year.today),
                  colleague,
                )}
              </div>
            </li>
          ))}
        </ul>
      )}
    </WhenRead>
  );
}

export function SwapLeave({ leave, onDone, ...whose }: ChangeProps): ReactNode {
  const { say, write } = useStaff();
  const offer = useSend<Booking, SwapRequest>("POST", `${whose.path}/swaps`);
  const choices = (away: DateSpan[], { key: colleague }: Colleague): ReactNode => (
    <>
      <div className="actions">
        {away.map((dates) => (
          <button
            key={dates.start}
            type="button"
            onClick={() => offer.mutate({ ...dates, colleague, replaces: leave!.id }, { onSuccess: onDone })}
          >
            {write(dates)}
          </button>
        ))}
      </div>
      {offer.variables?.colleague === colleague && <Refused error={offer.error} />}
    </>
  );
  return (
    <Step title={say("staff.leave.swapping", { dates: leave })}>
      <ColleagueList {...whose} show={choices} />
      <div className="actions">
        <Back onDone={onDone} />
      </div>
    </Step>
  );
}
