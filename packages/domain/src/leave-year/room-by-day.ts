import { headroom } from "../dated/cover/headroom.ts";
import { type Quota, quotasOf, type Room } from "../dated/cover/room.ts";
import { dateOf, daysIn, includesDay } from "../dated/days.ts";
import type { RoomDay } from "./documents/staff.ts";
import { type Excerpt, roomOf } from "./room-of.ts";

/** Null where the quota sets no limit. */
export function roomIn(room: Room, quota: Quota, at: number): number | null {
  const isUnneeded = quota.kind === "qualification" && room.terms.qualifications[quota.index].floor[at] === 0;
  return isUnneeded ? null : headroom(room, quota, at);
}

function crowdingOf(limits: { room: number; firstWishes: number }[]): RoomDay["crowding"] {
  if (limits.some(({ room }) => room === 0)) return "full";
  if (limits.some(({ room, firstWishes }) => firstWishes >= room)) return "contested";
  return limits.some(({ room, firstWishes }) => 2 * firstWishes >= room) ? "busy" : "free";
}

/** For the excerpt's one member. Once the year is published, wishes compete for nothing. */
export function roomByDay(excerpt: Excerpt, isPublished: boolean): RoomDay[] {
  const { room, firstWishes } = roomOf(excerpt);
  const [person] = room.terms.people;
  const { calendar, employed, blocked, absences } = person;
  return daysIn(room.terms.period).map((day, at) => {
    const working = calendar.isScheduled(day);
    const limits = (working ? quotasOf(person) : [])
      .map((quota) => ({
        room: roomIn(room, quota, at),
        firstWishes: isPublished ? 0 : firstWishes[quota.kind][quota.index][at],
      }))
      .filter((limit): limit is { room: number; firstWishes: number } => limit.room !== null)
      .sort((one, other) => one.room - other.room || other.firstWishes - one.firstWishes);
    return {
      date: dateOf(day),
      working,
      charged: calendar.isCharged(day),
      closed: !includesDay(employed, day) || [...blocked, ...absences].some((span) => includesDay(span, day)),
      ...(limits[0] ?? { room: null, firstWishes: 0 }),
      crowding: crowdingOf(limits),
    };
  });
}
