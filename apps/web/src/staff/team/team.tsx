import type { Crowd, LeaveYear } from "@leaveplan/domain/leave-year";
import { ChevronLeft } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useRead, useStaff, WhenRead, yearPath } from "../context.tsx";
import { Person } from "../person.tsx";
import { Decisions } from "./decisions.tsx";
import { People } from "./people.tsx";

const CROWDS_SHOWN = 10;

export function Crowding({ year }: { year: LeaveYear }): ReactNode {
  const { say, write } = useStaff();
  return (
    <section className="card stack">
      <h2>{say("staff.manager.crowding")}</h2>
      <WhenRead query={useRead<{ items: Crowd[] }>(`${yearPath(year.id)}/crowding`)}>
        {({ items }) => (
          <ul className="rows">
            {items.length === 0 && <li className="hint">{say("staff.manager.noCrowding")}</li>}
            {items.slice(0, CROWDS_SHOWN).map(({ kind, id, start, end, room, firstWishes }) => (
              <li key={kind + start + id}>
                <strong className="row-text">
                  {id}, {write({ start, end })}
                </strong>
                <span className="hint">{say("staff.calendar.room", { room, firstWishes })}</span>
              </li>
            ))}
          </ul>
        )}
      </WhenRead>
    </section>
  );
}

export function Team({ year, self }: { year: LeaveYear; self: string }): ReactNode {
  const { say } = useStaff();
  const [opened, setOpened] = useState<string>();
  const open = (employeeId?: string): void => (setOpened(employeeId), scrollTo(0, 0));
  if (opened !== undefined) {
    return (
      <>
        <div className="actions">
          <button type="button" onClick={() => open()}>
            <ChevronLeft /> {say("staff.back")}
          </button>
        </div>
        <Person year={year} employeeId={opened} isSelf={opened === self} />
      </>
    );
  }
  return (
    <>
      {year.state === "published" ? <Decisions year={year} self={self} /> : <Crowding year={year} />}
      <People year={year} onOpen={open} />
    </>
  );
}
