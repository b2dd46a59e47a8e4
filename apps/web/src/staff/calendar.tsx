import { dateOf, type DateSpan, dayOf, weekdayOf } from "@leaveplan/domain/days";
import type { RoomDay } from "@leaveplan/domain/leave-year";
import { ChevronLeft, ChevronRight } from "lucide-react";
import { type KeyboardEvent, type ReactNode, useEffect, useRef, useState } from "react";
import { useStaff } from "./context.tsx";

export type DayKind = RoomDay["crowding"] | "off" | "leave";

const STEPS: Record<string, number> = {
  ArrowLeft: -1,
  ArrowRight: 1,
  ArrowUp: -7,
  ArrowDown: 7,
  PageUp: -28,
  PageDown: 28,
};
const WEEKDAYS = [1, 2, 3, 4, 5, 6, 7];

export const covers = ({ start, end }: DateSpan, date: string): boolean => start <= date && date <= end;
const monthOf = (date: string): string => date.slice(0, 7);

interface CalendarProps {
  days: RoomDay[];
  kindOf(day: RoomDay): DayKind;
  wishes: DateSpan[];
  opensOn: string;
  chosen?: DateSpan;
  onPick(date: string): void;
}

/** A month at a time. One day takes the Tab key, and the arrows move from it. */
export function Calendar({ days, kindOf, wishes, opensOn, chosen, onPick }: CalendarProps): ReactNode {
  const { say, write } = useStaff();
  const inPeriod = (date: string): string => [days[0].date, date, days[days.length - 1].date].sort()[1];
  const [current, setCurrent] = useState(inPeriod(opensOn));
  const currentDay = useRef<HTMLButtonElement>(null);
  const followsKeys = useRef(false);
  useEffect(() => {
    if (followsKeys.current) currentDay.current?.focus();
    followsKeys.current = false;
  }, [current]);

  const months = [...new Set(days.map(({ date }) => monthOf(date)))];
  const month = monthOf(current);
  const show = (other: string | undefined): void => setCurrent(other ? inPeriod(`${other}-01`) : current);
  const shown = days.filter(({ date }) => monthOf(date) === month);
  const isWished = (date: string): boolean => wishes.some((wish) => covers(wish, date));
  const kinds = new Set([...shown.map(kindOf), ...(shown.some(({ date }) => isWished(date)) ? ["wish" as const] : [])]);

  function move(event: KeyboardEvent): void {
    if (!(event.key in STEPS)) return;
    event.preventDefault();
    followsKeys.current = true;
    setCurrent(inPeriod(dateOf(dayOf(current) + STEPS[event.key])));
  }

  function labelOf(day: RoomDay): string {
    const kind = kindOf(day);
    const hasRoom = day.room !== null && kind !== "full" && kind !== "leave";
    const parts = [
      `${write(weekdayOf(dayOf(day.date)), "weekday")} ${write(day.date, "date")}`,
      say(`staff.calendar.kind.${kind}`),
      hasRoom && say("staff.calendar.room", { room: day.room, firstWishes: day.firstWishes }),
      isWished(day.date) && say("staff.calendar.kind.wish"),
    ];
    return parts.filter(Boolean).join(", ");
  }

  return (
    <div className="picker">
      <div className="picker-months">
        <button
          type="button"
          aria-label={say("staff.calendar.earlier")}
          aria-disabled={month === months[0]}
          onClick={() => show(months[months.indexOf(month) - 1])}
        >
          <ChevronLeft />
        </button>
        <select aria-label={say("staff.calendar.month")} value={month} onChange={(event) => show(event.target.value)}>
          {months.map((one) => (
            <option key={one} value={one}>
              {write(Number(one.slice(5)), "month")} {one.slice(0, 4)}
            </option>
          ))}
        </select>
        <button
          type="button"
          aria-label={say("staff.calendar.later")}
          aria-disabled={month === months.at(-1)}
          onClick={() => show(months[months.indexOf(month) + 1])}
        >
          <ChevronRight />
        </button>
      </div>
      <div className="picker-days">
        {WEEKDAYS.map((weekday) => (
          <span key={weekday} aria-hidden>
            {write(weekday, "shortWeekday")}
          </span>
        ))}
        {shown.map((day) => (
          <button
            key={day.date}
            type="button"
            ref={day.date === current ? currentDay : undefined}
            tabIndex={day.date === current ? 0 : -1}
            className={`picker-day is-${kindOf(day)}${isWished(day.date) ? " is-wish" : ""}`}
            style={{ gridColumn: weekdayOf(dayOf(day.date)) }}
            aria-label={labelOf(day)}
            aria-pressed={chosen !== undefined && covers(chosen, day.date)}
            onKeyDown={move}
            onClick={() => {
              setCurrent(day.date);
              onPick(day.date);
            }}
          >
            {Number(day.date.slice(8))}
          </button>
        ))}
      </div>
      <ul className="picker-legend" aria-hidden>
        {(["free", "busy", "contested", "full", "off", "leave", "wish"] as const)
          .filter((kind) => kinds.has(kind))
          .map((kind) => (
            <li key={kind}>
              <span className={`picker-day is-${kind}`} /> {say(`staff.calendar.kind.${kind}`)}
            </li>
          ))}
      </ul>
    </div>
  );
}
