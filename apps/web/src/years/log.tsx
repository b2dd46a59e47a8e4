import type { DateSpan } from "@leaveplan/domain/dated";
import type { LeaveYear, LogEntry } from "@leaveplan/domain/leave-year";
import type { Message } from "@leaveplan/messages";
import type { ReactNode } from "react";
import { useWording } from "../i18n/language.tsx";
import { yearPath } from "../staff/context.tsx";
import { Paged } from "../staff/team/paged.tsx";

interface Detail extends Partial<DateSpan> {
  replacedDates?: DateSpan;
  requests?: DateSpan[];
  fields?: string[];
  forced?: boolean;
}

export function Log({ year }: { year: LeaveYear }): ReactNode {
  const { say, tell, write, dateTime } = useWording();

  function whatOf({ action, detail }: LogEntry): string {
    const { start, end, replacedDates, requests, fields, forced } = detail as Detail;
    const [subject, status] = action.split(".");
    if (subject !== "booking") {
      return [tell({ code: `years.log.action.${action}` } as Message), write(requests ?? fields, undefined, "comma")]
        .filter(Boolean)
        .join(": ");
    }
    const what = say("staff.booking.what", { to: start && end ? { start, end } : null, from: replacedDates });
    return `${what}. ${tell({ code: `staff.booking.status.${status}` } as Message)}${forced ? ` (${say("years.log.forced")})` : ""}`;
  }

  const row = (entry: LogEntry, index: number): ReactNode => (
    <li key={index}>
      <div className="row-text">
        <p>
          {entry.employeeId !== null && <strong>{entry.employeeId}: </strong>}
          {whatOf(entry)}
        </p>
        <p className="hint">
          {[dateTime(entry.at), say(`years.log.role.${entry.by.role}`), entry.by.name ?? entry.by.employeeId]
            .filter(Boolean)
            .join(" · ")}
        </p>
      </div>
    </li>
  );
  return (
    <section className="card">
      <Paged<LogEntry> path={`${yearPath(year.id)}/log`} empty="">
        {(items) => <ul className="rows">{items.map(row)}</ul>}
      </Paged>
    </section>
  );
}
