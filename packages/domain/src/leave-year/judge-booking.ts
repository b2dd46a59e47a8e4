import { roomObstacle } from "../dated/check/day-rules.ts";
import type { Obstacle } from "../dated/check/obstacle.ts";
import { quotasOf, type Room } from "../dated/cover/room.ts";
import { type DateSpan, datesOf, dayOf, daysIn, overlapOf, sameSpan, type Span, spanOf } from "../dated/days.ts";
import { ownObstacle, reasonOf } from "../dated/explain/try-request.ts";
import type { Person } from "../dated/terms/person.ts";
import type { Check, Verdict } from "./documents/bookings.ts";
import { inDateOrder, type Member } from "./member.ts";
import { roomIn } from "./room-by-day.ts";
import { type Excerpt, roomOf } from "./room-of.ts";

const MOST_ALTERNATIVES = 5;

/** It adds a leave, moves the one that it `replaces`, or without `dates` cancels that one. */
export interface Move {
  /** Becomes the id of the new leave. */
  id: string;
  employeeId: string;
  dates?: DateSpan;
  replaces?: string;
}

export function afterMove(member: Member, { id, employeeId, dates, replaces }: Move): Member {
  if (member.employee.id !== employeeId) return member;
  const replaced = member.leaves.find((leave) => leave.id === replaces);
  const number = replaced?.number ?? Math.max(0, ...member.leaves.map((leave) => leave.number)) + 1;
  const leaves = member.leaves.filter((leave) => leave !== replaced).concat(dates ? { id, ...dates, number } : []);
  return { ...member, leaves: inDateOrder(leaves), ...(replaced && { hasRebooked: true }) };
}

/** One person's new leave, tried as a request that is granted beside all booked leave. */
class Trial {
  private readonly room: Room;
  private readonly person: Person;
  private readonly replaced?: Span;
  private readonly today: number;

  constructor(excerpt: Excerpt, move: Move, beside: Move[], today?: string) {
    const moves = [...beside, { ...move, dates: undefined }];
    const index = excerpt.members.findIndex(({ employee }) => employee.id === move.employeeId);
    const replaced = excerpt.members[index].leaves.find(({ id }) => id === move.replaces);
    const supposed = excerpt.members.map((member) => moves.reduce(afterMove, member));
    this.room = roomOf(excerpt, supposed).room;
    this.person = this.room.terms.people[index];
    this.replaced = replaced && spanOf(replaced);
    this.today = today === undefined ? -Infinity : dayOf(today);
  }

  verdictOn(span?: Span): Verdict {
    const { person } = this;
    const obstacle = this.obstacleTo(span);
    const days = span ? person.calendar.sizeOf(span) : 0;
    return {
      fits: !obstacle,
      days,
      reason: obstacle && reasonOf(this.askingFor(span ?? this.replaced!), 0, { obstacle }),
      daysLeft: person.entitlement - person.allowance.fixedDays - days,
      roomLeft: span ? this.roomLeftBy(span) : null,
    };
  }

  alternativesTo(asked: Span): Span[] {
    const { calendar } = this.person;
    const { period } = this.room.terms;
    const size = calendar.sizeOf(asked);
    const distance = (day: number): number => Math.abs(day - asked.start);
    const starts = daysIn(period).filter((day) => size > 0 && calendar.isCharged(day));
    const isKnown = (span: Span): boolean =>
      sameSpan(span, asked) || (this.replaced !== undefined && sameSpan(span, this.replaced));
    const found: Span[] = [];
    for (const start of starts.sort((one, other) => distance(one) - distance(other) || other - one)) {
      const span = { start, end: calendar.endOf(start, size) };
      if (span.end > period.end || isKnown(span) || !calendar.freesWork(span) || this.obstacleTo(span)) continue;
      if (found.push(span) === MOST_ALTERNATIVES) break;
    }
    return found;
  }

  private obstacleTo(span?: Span): Obstacle | undefined {
    if (this.changesThePast(span)) return { code: "frozenBefore", day: this.today };
    if (!span) return undefined;
    const { room, person } = this;
    const own = ownObstacle(room.terms, this.askingFor(span), [], { ...span, request: 0 });
    return own ?? roomObstacle(room, person, room.daysNeeded(person, span));
  }

  private askingFor(span: Span): Person {
    const wishes = [{ ...span, priority: 1, rating: 1, choice: 0 }];
    return { ...this.person, wishes, servedByFixed: this.person.fixed.map(() => null) };
  }

  /** A leave that has begun may still be cut short or made longer. */
  private changesThePast(span?: Span): boolean {
    const [before, after] = [this.replaced, span].map((leave) =>
      leave && leave.start < this.today ? { start: leave.start, end: Math.min(leave.end, this.today - 1) } : undefined,
    );
    return before && after ? !sameSpan(before, after) : before !== after;
  }

  private roomLeftBy(span: Span): number | null {
    const { room, person } = this;
    const { period } = room.terms;
    const rooms = daysIn(overlapOf(span, period))
      .filter((day) => person.calendar.isScheduled(day))
      .flatMap((day) => quotasOf(person).flatMap((quota) => roomIn(room, quota, day - period.start) ?? []));
    return rooms.length === 0 ? null : Math.max(0, rooms.reduce((one, other) => Math.min(one, other)) - 1);
  }
}

/** With the moves `beside` it made too. With `today`, it may change no earlier day. */
export function judgeMove(excerpt: Excerpt, move: Move, beside: Move[] = [], today?: string): Verdict {
  return new Trial(excerpt, move, beside, today).verdictOn(move.dates && spanOf(move.dates));
}

export function checkMove(excerpt: Excerpt, move: Move & { dates: DateSpan }, today?: string): Check {
  const trial = new Trial(excerpt, move, [], today);
  const span = spanOf(move.dates);
  return { ...trial.verdictOn(span), alternatives: trial.alternativesTo(span).map(datesOf) };
}
