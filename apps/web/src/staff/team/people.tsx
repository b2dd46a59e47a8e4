import { type DateSpan, dateOf, daysIn, lengthOf, overlapOf, spanOf } from "@leaveplan/domain/days";
import type { LeaveYear, StaffItem } from "@leaveplan/domain/leave-year";
import { type CSSProperties, type ReactNode, useState } from "react";
import { Choice, TextField } from "../../ui/fields.tsx";
import { Notice } from "../../ui/notice.tsx";
import { Refused, useSend, useStaff, yearPath } from "../context.tsx";
import { Paged } from "./paged.tsx";

function placeIn(period: DateSpan, dates: DateSpan): CSSProperties {
  const whole = spanOf(period);
  const part = overlapOf(spanOf(dates), whole);
  const share = (days: number): string => `${(100 * Math.max(0, days)) / lengthOf(whole)}%`;
  return { left: share(part.start - whole.start), width: share(lengthOf(part)) };
}

function Timeline({
  year,
  items,
  onOpen,
}: {
  year: LeaveYear;
  items: StaffItem[];
  onOpen(id: string): void;
}): ReactNode {
  const { say, write } = useStaff();
  const { period, state } = year;
  const kinds =
    state === "published" ? (["absences", "leaves"] as const) : (["absences", "leaves", "requests"] as const);
  const firsts = daysIn(spanOf(period))
    .map(dateOf)
    .filter((date) => date.endsWith("-01"));
  return (
    <div className="team-year">
      <ul className="picker-legend" aria-hidden>
        {kinds.map((kind) => (
          <li key={kind}>
            <span className={`picker-day away-${kind}`} /> {say(`staff.manager.bar.${kind}`)}
          </li>
        ))}
      </ul>
      <div className="team-months" aria-hidden>
        {firsts.map((date) => (
          <span key={date} style={{ left: placeIn(period, { start: date, end: date }).left }}>
            {write(Number(date.slice(5, 7)), "month").slice(0, 3)}
          </span>
        ))}
      </div>
      <ul className="team-rows">
        {items.map((item) => {
          const isDone = state === "published" ? item.acknowledged : item.answered;
          return (
            <li key={item.employeeId}>
              <button type="button" className="quiet" onClick={() => onOpen(item.employeeId)}>
                {item.name ?? item.employeeId}
              </button>
              <span className={isDone ? "is-good" : "hint"}>
                {say(isDone ? "staff.manager.done" : "staff.manager.late", { state })}
              </span>
              <div className="team-track">
                {kinds.flatMap((kind) =>
                  item[kind].map((dates, index) => {
                    const label = `${say(`staff.manager.bar.${kind}`)}: ${write(dates)}`;
                    return (
                      <span key={kind + index} className={`away-${kind}`} style={placeIn(period, dates)} title={label}>
                        <span className="unseen">{label}</span>
                      </span>
                    );
                  }),
                )}
              </div>
            </li>
          );
        })}
      </ul>
    </div>
  );
}

export function People({ year, onOpen }: { year: LeaveYear; onOpen(employeeId: string): void }): ReactNode {
  const { say } = useStaff();
  const [search, setSearch] = useState("");
  const [onlyLate, setOnlyLate] = useState(false);
  const reminding = useSend<{ reminded: number; withoutAddress: number }>("POST", `${yearPath(year.id)}/remind`);
  const isPublished = year.state === "published";
  const filter = { search: search.trim(), ...(onlyLate && { only: isPublished ? "unacknowledged" : "unanswered" }) };
  return (
    <section className="card stack">
      <h2>{say("staff.manager.people")}</h2>
      <TextField
        label={say("staff.manager.search")}
        type="search"
        maxLength={200}
        value={search}
        onChange={setSearch}
      />
      <div className="actions">
        <Choice label={say("staff.manager.onlyLate", { state: year.state })} value={onlyLate} onChange={setOnlyLate} />
        {(year.takesWishes || isPublished) && (
          <button type="button" onClick={() => reminding.mutate()}>
            {say("staff.manager.remind")}
          </button>
        )}
      </div>
      {reminding.data && <Notice tone="info" title={say("staff.manager.reminded", reminding.data)} />}
      <Refused error={reminding.error} />
      <Paged<StaffItem> path={`${yearPath(year.id)}/staff`} filter={filter} empty={say("staff.manager.nobody")}>
        {(items) => <Timeline year={year} items={items} onOpen={onOpen} />}
      </Paged>
    </section>
  );
}
