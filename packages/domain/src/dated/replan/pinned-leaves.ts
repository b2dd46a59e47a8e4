// What a re-plan with `frozenBefore` must keep of the earlier plan.
import { fault, message, worded } from "@leaveplan/messages";
import { type Fault, InputError, jsonPath } from "../../common/input-error.ts";
import { obstacleMessage } from "../../messages/dated-reasons.ts";
import { roomObstacle } from "../check/day-rules.ts";
import { leaveObstacle } from "../check/leave-rules.ts";
import { factsOf, type Obstacle } from "../check/obstacle.ts";
import { clashOf, noMainLeave } from "../check/year-rules.ts";
import { Room } from "../cover/room.ts";
import { byStart, dateOf, datesOf, daysIn, includesDay, overlapOf, overlaps, type Span } from "../days.ts";
import { furtherLeaves } from "../explain/candidates.ts";
import { ownObstacle } from "../explain/try-request.ts";
import type { DatedTerms } from "../terms/dated-terms.ts";
import type { Person } from "../terms/person.ts";
import { isKept, type PlannedLeave, withRequests, type Year } from "../year.ts";

/** A leave of the earlier plan that starts before the day. */
interface Begun {
  person: Person;
  whole: PlannedLeave;
  /** The whole, and then ever shorter cuts, down to the last that still holds what was taken before the day. */
  forms: PlannedLeave[];
  /** False if none of it was taken before the day, so that it may go. */
  wasTaken: boolean;
  booked?: PlannedLeave;
}

const REMEDY = message("documents.frozenRemedy");

function begunLeavesOf(terms: DatedTerms, person: Person): Begun[] {
  const { frozenBefore, period } = terms;
  // A fixed leave that began before the day is the record of what was taken in its place.
  const isReplaced = (leave: Span): boolean =>
    person.fixed.some((fixed) => fixed.start < frozenBefore && overlaps(fixed, leave));
  const previous = person.previous.filter((leave) => !isReplaced(leave)).sort(byStart);
  return withRequests(terms, person, previous)
    .filter(({ start }) => start < frozenBefore)
    .map((whole) => {
      const charged = daysIn(overlapOf(whole, period)).filter((day) => person.calendar.isCharged(day));
      const taken = charged.filter(
        (day) => day < frozenBefore && !person.absences.some((span) => includesDay(span, day)),
      );
      const ends = charged.filter((day) => day < whole.end && day >= (taken.at(-1) ?? frozenBefore)).reverse();
      const cuts = ends.map((end) => ({ start: whole.start, end, request: null }));
      return { person, whole, forms: [whole, ...cuts], wasTaken: taken.length > 0 };
    });
}

function obstacleTo(room: Room, { person, booked }: Begun, leave: PlannedLeave): Obstacle | undefined {
  const others = room.years[person.index].filter((other) => other !== booked);
  return (
    leaveObstacle(room.terms, person, leave) ??
    clashOf(room.terms, person, others, leave) ??
    roomObstacle(room, person, room.daysNeeded(person, leave))
  );
}

/** Books the first of the forms that fits, in place of any that is booked. */
function bookFirst(room: Room, begun: Begun, forms: PlannedLeave[]): void {
  const { person, booked } = begun;
  const leave = forms.find((form) => !obstacleTo(room, begun, form));
  if (!leave) return;
  room.setYear(person, [...room.years[person.index].filter((other) => other !== booked), leave].sort(byStart));
  begun.booked = leave;
}

function unkeptFault(room: Room, begun: Begun): Fault {
  const { person, whole } = begun;
  const obstacle = obstacleTo(room, begun, whole) as Obstacle;
  const position = person.previous.findIndex(({ start, end }) => start === whole.start && end === whole.end);
  const leave = message("documents.leaveOf", { id: person.employee.id, whole: datesOf(whole) });
  const why = obstacleMessage(obstacle.code, factsOf(obstacle));
  return {
    path: jsonPath(["employees", person.index, "previousLeaves", position]),
    ...fault("documents.frozenLeaveUnfit", {
      leave,
      frozenBefore: dateOf(room.terms.frozenBefore),
      why,
      remedy: REMEDY,
    }),
  };
}

function pin(terms: DatedTerms): Year[] {
  if (terms.frozenBefore === -Infinity) return terms.people.map(() => []);
  if (terms.people.every(({ employee }) => !employee.previousLeaves)) {
    const said = message("documents.noEarlierPlan");
    throw new InputError([{ path: "settings.frozenBefore", ...worded(said) }]);
  }
  const room = new Room(terms);
  const all = terms.people.flatMap((person) => begunLeavesOf(terms, person));
  all.sort((one, other) => byStart(one.whole, other.whole));
  // First the least of each, so that nobody's later days take the room of another's past ones.
  const faults = all.flatMap((begun) => {
    if (begun.wasTaken) bookFirst(room, begun, begun.forms.toReversed());
    return begun.wasTaken && !begun.booked ? unkeptFault(room, begun) : [];
  });
  if (faults.length > 0) throw new InputError(faults);
  for (const begun of all) if (begun.booked !== begun.whole) bookFirst(room, begun, begun.forms);
  return room.years;
}

const pinsByTerms = new WeakMap<DatedTerms, Year[]>();

/**
 * By person, the planned leaves that every plan holds: their `previousLeaves` that start before `frozenBefore`, each
 * cut short if it no longer fits from that day on. Throws an `InputError` if one cannot be kept even so.
 */
export function pinnedLeaves(terms: DatedTerms): PlannedLeave[][] {
  const pinned = pinsByTerms.get(terms) ?? pin(terms);
  pinsByTerms.set(terms, pinned);
  return pinned.map((year) => [...year]);
}

function addMainLeave(room: Room, person: Person, isWanted: (leave: PlannedLeave) => boolean): void {
  const { terms } = room;
  const year = room.years[person.index];
  const fits = (leave: PlannedLeave): boolean =>
    isWanted(leave) && !ownObstacle(terms, person, year, leave) && room.daysNeeded(person, leave).length === 0;
  const leave = [...furtherLeaves(terms, person, person.allowance.mainDays)].find(fits);
  if (leave) room.setYear(person, [...year, ...withRequests(terms, person, [leave], year)]);
}

/** The least valid plan: the pinned leaves, and a main leave for whoever owes one beside them. */
export function leastLeaves(terms: DatedTerms): PlannedLeave[][] {
  const pinned = pinnedLeaves(terms);
  const owing = (years: Year[]): Person[] =>
    terms.people.filter((person) => noMainLeave(terms, person, years[person.index]));
  if (owing(pinned).length === 0) return pinned;
  const room = new Room(terms, pinned);
  for (const person of owing(room.years)) addMainLeave(room, person, (leave) => isKept(person, leave));
  for (const person of owing(room.years)) addMainLeave(room, person, () => true);
  const faults = owing(room.years).map(({ index, employee, allowance }) => {
    const owed = message("documents.owedMainLeave", { id: employee.id, mainDays: allowance.mainDays });
    const said = message("documents.noMainLeaveDates", {
      owed,
      frozenBefore: dateOf(terms.frozenBefore),
      remedy: REMEDY,
    });
    return { path: jsonPath(["employees", index, "previousLeaves"]), ...worded(said) };
  });
  if (faults.length > 0) throw new InputError(faults);
  return room.years.map((year) => [...year]);
}
