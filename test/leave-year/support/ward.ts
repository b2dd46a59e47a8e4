import { dateOf, dayOf, weekdayOf } from "@leaveplan/domain/days";

// Days that are past cannot be booked, so the year always lies ahead, and always starts on a Monday.
const soon = dayOf(new Date().toISOString().slice(0, 10)) + 30;
const FIRST_DAY = soon + 8 - weekdayOf(soon);

export const day = (offset: number) => dateOf(FIRST_DAY + offset);
export const days = (first: number, last = first) => ({ start: day(first), end: day(last) });

/** Monday to Friday. */
export const week = (index: number) => days(7 * index, 7 * index + 4);

export function person(id: string, group: string, facts: object = {}) {
  return { id, name: `${id[0].toUpperCase()}${id.slice(1)} Nurse`, groups: [group], ...facts };
}

/** Two teams, in each of which one can be away at a time. Only what is wished for is planned. */
export function ward(employees = ["ada", "ben", "mia"].map((id) => person(id, "east"))) {
  return {
    period: days(0, 7 * 26 - 1),
    rules: { annualLeaveDays: 15, requestsOnly: true, maxShiftWeeks: 0 },
    groups: ["east", "west"].map((id) => ({ id, maxAway: 1 })),
    employees,
  };
}
