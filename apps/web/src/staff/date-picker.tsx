import type { DateSpan } from "@leaveplan/domain/days";
import type { RoomDay } from "@leaveplan/domain/leave-year";
import { type ReactNode, useEffect, useRef, useState } from "react";
import { Calendar, covers, type DayKind } from "./calendar.tsx";
import { useRead, useStaff, WhenRead } from "./context.tsx";
import type { Whose } from "./whose.ts";

export function chargedDays(days: RoomDay[], span: DateSpan): number {
  return days.filter(({ date, charged }) => charged && covers(span, date)).length;
}

/** A step that takes the place of the button which opened it, and so takes the focus too. */
export function Step({ title, children }: { title: string; children: ReactNode }): ReactNode {
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    const section = heading.current!.closest("section");
    heading.current!.focus({ preventScroll: true });
    heading.current!.scrollIntoView({ block: "start" });
    return () =>
      void setTimeout(
        () => document.activeElement === document.body && section?.querySelector<HTMLElement>("[data-opener]")?.focus(),
      );
  }, []);
  return (
    <div className="stack step">
      <h3 ref={heading} tabIndex={-1}>
        {title}
      </h3>
      {children}
    </div>
  );
}

interface DatePickerProps extends Whose {
  opensOn?: string;
  value: DateSpan | undefined;
  onChange(dates: DateSpan): void;
}

/** The first press picks one day, and the second stretches it to a span. */
export function DatePicker({
  year,
  file,
  path,
  isSelf,
  opensOn = year.today,
  value,
  onChange,
}: DatePickerProps): ReactNode {
  const { say } = useStaff();
  const [first, setFirst] = useState<string>();
  const awaitsLast = first !== undefined && value?.start === first && value.end === first;
  const isPublished = year.state === "published";

  function pick(date: string): void {
    const [start, end] = [awaitsLast ? first : date, date].sort();
    setFirst(awaitsLast ? undefined : date);
    onChange({ start, end });
  }

  function kindOf({ date, working, closed, crowding }: RoomDay): DayKind {
    if (file.leaves.some((leave) => covers(leave, date))) return "leave";
    if (closed || (isPublished && isSelf && date < year.today)) return "full";
    return working ? crowding : "off";
  }

  function summary(days: RoomDay[], dates: DateSpan): string {
    const spare = ({ room, firstWishes }: RoomDay): number => room! - firstWishes;
    const [tightest] = days
      .filter((day) => covers(dates, day.date) && day.room !== null)
      .sort((one, other) => spare(one) - spare(other));
    const room =
      tightest &&
      !isPublished &&
      say("staff.calendar.room", { room: tightest.room, firstWishes: tightest.firstWishes });
    const next = awaitsLast ? say("staff.calendar.pickLast") : room && say("staff.calendar.tightest", { room });
    return `${say("staff.calendar.chosen", { dates, days: chargedDays(days, dates) })}. ${next || ""}`;
  }

  return (
    <WhenRead query={useRead<{ days: RoomDay[] }>(`${path}/room`)}>
      {({ days }) => (
        <>
          <Calendar
            days={days}
            kindOf={kindOf}
            wishes={isPublished ? [] : file.requests}
            opensOn={opensOn}
            chosen={value}
            onPick={pick}
          />
          <output className="picked">{value ? summary(days, value) : say("staff.calendar.pickFirst")}</output>
        </>
      )}
    </WhenRead>
  );
}
