import { createHash } from "node:crypto";
import { dateOf, type DateSpan, dayOf, leaveNumbers } from "@leaveplan/domain/dated";
import { foldLines, ICalCalendar, ICalCalendarMethod, ICalEventTransparency } from "ical-generator";
import { type Language, sayIn } from "../../common/language.ts";
import type { PublishedYear } from "./published-leaves.ts";

export interface CalendarOptions {
  language?: Language;
  /** Whether the events are those of the calendar's owner, and so make them busy. */
  isOwn: boolean;
  revised: Date;
  calendarName?: string;
}

/** Calendars replace an event only by one with a higher sequence number. Seconds from here fit one until 2088. */
const FIRST_REVISION = Date.UTC(2020, 0, 1);

/** RFC 5545 asks for at least one component, and a time zone shows nothing. */
const NO_EVENTS = [
  "BEGIN:VTIMEZONE",
  "TZID:UTC",
  "BEGIN:STANDARD",
  "DTSTART:19700101T000000",
  "TZOFFSETFROM:+0000",
  "TZOFFSETTO:+0000",
  "END:STANDARD",
  "END:VTIMEZONE",
  "",
].join("\r\n");

/** It holds no dates of the leave, so that it outlasts a move, and it does not give away the employee's id. */
function eventId(period: DateSpan, employee: string, number: number, calendarName?: string): string {
  const parts = [period.start, employee, number, ...(calendarName ? [calendarName] : [])];
  const digest = createHash("sha256").update(JSON.stringify(parts));
  return `${digest.digest("hex").slice(0, 32)}@leaveplan`;
}

/** An all-day event for each leave. Its end, as the standard has it, is the day after the last. */
export function leavesCalendar(period: DateSpan, years: PublishedYear[], options: CalendarOptions): string {
  const { language = "en", isOwn, revised, calendarName } = options;
  const leave = sayIn(language)("staff.annualLeave");
  const calendar = new ICalCalendar({
    name: calendarName || leave,
    method: ICalCalendarMethod.PUBLISH,
    prodId: { company: "leaveplan", product: "leaveplan", language: language.toUpperCase() },
  });
  const frame = calendar.toString();
  for (const { person, leaves } of years) {
    const { id, name } = person.employee;
    for (const [{ start, end }, number] of leaveNumbers(leaves)) {
      calendar.createEvent({
        id: eventId(period, id, number, calendarName),
        allDay: true,
        start: `${start}T00:00:00Z`,
        end: `${dateOf(dayOf(end) + 1)}T00:00:00Z`,
        summary: `${leave}: ${name || id}`,
        transparency: isOwn ? ICalEventTransparency.OPAQUE : ICalEventTransparency.TRANSPARENT,
        stamp: revised,
        sequence: Math.max(0, Math.floor((revised.getTime() - FIRST_REVISION) / 1000)),
      });
    }
  }
  // The library folds letter by letter, which takes ten times as long as the rest, so it gets only lines that may be long.
  const events = calendar
    .events()
    .join("")
    .replace(/^SUMMARY:[^\r]*/gm, foldLines);
  return `${frame.replace(/END:VCALENDAR$/, (end) => (events || NO_EVENTS) + end)}\r\n`;
}
