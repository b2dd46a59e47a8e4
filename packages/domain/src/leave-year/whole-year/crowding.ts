import { allQuotas, quotaId } from "../../dated/cover/room.ts";
import { datesOf, daysIn, runsOf } from "../../dated/days.ts";
import type { Crowd } from "../documents/year.ts";
import type { HeadCounts } from "../head-counts.ts";
import type { Workplace } from "../member.ts";
import { roomIn } from "../room-by-day.ts";
import { roomBeside } from "../room-of.ts";

const MOST_CROWDS = 30;

/** Where first wishes most exceed the room, the worst first. With `groups`, in those alone. */
export function crowdsOf(workplace: Workplace, counts: HeadCounts, groups?: string[]): Crowd[] {
  const frame = groups
    ? { ...workplace.frame, qualifications: [], groups: workplace.frame.groups.filter(({ id }) => groups.includes(id)) }
    : workplace.frame;
  const { room, firstWishes } = roomBeside({ ...workplace, frame }, [], counts);
  const { period } = room.terms;
  const excess = (figures: Pick<Crowd, "room" | "firstWishes">): number => figures.firstWishes - figures.room;

  const crowds = allQuotas(room.terms).flatMap((quota) => {
    const byDay = Array.from(firstWishes[quota.kind][quota.index], (wishes, at) => ({
      firstWishes: wishes,
      room: (wishes > 0 ? roomIn(room, quota, at) : null) ?? Infinity,
    }));
    const on = (day: number): (typeof byDay)[number] => byDay[day - period.start];
    return runsOf(daysIn(period).filter((day) => excess(on(day)) > 0)).map((run) => ({
      kind: quota.kind,
      id: quotaId(room.terms, quota),
      ...datesOf(run),
      ...daysIn(run)
        .map(on)
        .reduce((worst, day) => (excess(day) > excess(worst) ? day : worst)),
    }));
  });
  return crowds.sort((one, other) => excess(other) - excess(one)).slice(0, MOST_CROWDS);
}
