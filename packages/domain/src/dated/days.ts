// Calendar arithmetic on whole day numbers, counted from 1970-01-01. No time of day or zone ever enters it.

/** Whole days, both ends included. An open end is infinite. */
export interface Span {
  start: number;
  end: number;
}

/** A span as documents write it: `YYYY-MM-DD`, both days included. */
export interface DateSpan {
  start: string;
  end: string;
}

export const DAYS_IN_WEEK = 7;
const MILLISECONDS_A_DAY = 86_400_000;

/** A day or month past its end runs on into the next. */
export function dayNumber(year: number, month: number, day: number): number {
  return Date.UTC(year, month - 1, day) / MILLISECONDS_A_DAY;
}

// A problem and its plan hold the same few hundred dates over and over.
const RECENT = 2_048;
const recentDays = new Map<string, number>();
const recentDates = new Map<number, string>();

export function dayOf(date: string): number {
  let day = recentDays.get(date);
  if (day === undefined) {
    day = dayNumber(Number(date.slice(0, 4)), Number(date.slice(5, 7)), Number(date.slice(8, 10)));
    if (recentDays.size >= RECENT) recentDays.clear();
    recentDays.set(date, day);
  }
  return day;
}

export function dateOf(day: number): string {
  let date = recentDates.get(day);
  if (date === undefined) {
    date = new Date(day * MILLISECONDS_A_DAY).toISOString().slice(0, 10);
    if (recentDates.size >= RECENT) recentDates.clear();
    recentDates.set(day, date);
  }
  return date;
}

/** Whether the text is `YYYY-MM-DD` and names a day that exists, in the years 1900 to 2999. */
export function isDate(text: string): boolean {
  if (!/^(19|2\d)\d\d-(0[1-9]|1[0-2])-(0[1-9]|[12]\d|3[01])$/.test(text)) return false;
  return text.slice(8) <= "28" || dateOf(dayOf(text)) === text;
}

/** The remainder that is never negative. */
export function cyclic(position: number, length: number): number {
  return ((position % length) + length) % length;
}

/** 1 is Monday and 7 is Sunday. */
export function weekdayOf(day: number): number {
  return cyclic(day + 3, DAYS_IN_WEEK) + 1;
}

export function spanOf({ start, end }: Partial<DateSpan>): Span {
  return { start: start === undefined ? -Infinity : dayOf(start), end: end === undefined ? Infinity : dayOf(end) };
}

export function datesOf({ start, end }: Span): DateSpan {
  return { start: dateOf(start), end: dateOf(end) };
}

export function lengthOf({ start, end }: Span): number {
  return end - start + 1;
}

export function includesDay({ start, end }: Span, day: number): boolean {
  return start <= day && day <= end;
}

export function isInside(inner: Span, outer: Span): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

/** Calendar days that lie between two spans; negative if they overlap. */
export function daysBetween(one: Span, other: Span): number {
  return Math.max(one.start - other.end, other.start - one.end) - 1;
}

export function overlaps(one: Span, other: Span): boolean {
  return daysBetween(one, other) < 0;
}

export function sameSpan(one: Span, other: Span): boolean {
  return one.start === other.start && one.end === other.end;
}

/** The days that both hold. It ends before it starts if there are none. */
export function overlapOf(one: Span, other: Span): Span {
  return { start: Math.max(one.start, other.start), end: Math.min(one.end, other.end) };
}

export function byStart(one: Span, other: Span): number {
  return one.start - other.start;
}

/** Joins days, given in order, into unbroken runs. */
export function runsOf(days: Iterable<number>): Span[] {
  const runs: Span[] = [];
  for (const day of days) {
    const last = runs.at(-1);
    if (last?.end === day - 1) last.end = day;
    else runs.push({ start: day, end: day });
  }
  return runs;
}

export function daysIn(span: Span): number[] {
  const days: number[] = [];
  for (let day = span.start; day <= span.end; day++) days.push(day);
  return days;
}
