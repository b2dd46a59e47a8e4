import { floorsMissed, groupsOverLimit } from "../../dated/check/day-rules.ts";
import { onClosedDays, outsideEmployment } from "../../dated/check/leave-rules.ts";
import { type Obstacle, violationOf } from "../../dated/check/obstacle.ts";
import { ALLOWANCE_RULES } from "../../dated/check/year-rules.ts";
import { ON_PLANNED_LEAVE, Room } from "../../dated/cover/room.ts";
import { dayOf, spanOf } from "../../dated/days.ts";
import type { Conflict } from "../documents/year.ts";
import { termsOf } from "../member.ts";
import type { Roster } from "./roster.ts";

/** Where booked leave breaks a rule: through a new fact, a pin or a forced approval. Past shortages are left out. */
export function conflictsOf({ workplace, members }: Roster, today: string): Conflict[] {
  // Fixed leave is beyond the rules, so here all of it counts as planned.
  const terms = termsOf(
    workplace,
    members.map((member) => ({ ...member, leaves: [] })),
  );
  const years = members.map(({ leaves }) => leaves.map((leave) => ({ ...spanOf(leave), request: null })));
  const room = new Room(terms, years);

  const own = terms.people.flatMap((person) => {
    const year = years[person.index];
    const ofLeaves = year.flatMap((leave) => {
      const obstacle = outsideEmployment(person, leave) ?? onClosedDays(person, leave);
      return obstacle ? violationOf(obstacle, person, leave) : [];
    });
    const ofYear = ALLOWANCE_RULES.flatMap((rule) => rule(terms, person, year) ?? []);
    return [...ofLeaves, ...ofYear.map((obstacle) => violationOf(obstacle, person))].map((violation) => ({
      ...violation,
      employees: [person.employee.id],
    }));
  });

  const onLeaveIn = ({ group, qualifications = [], days = [] }: Obstacle): string[] =>
    terms.people
      .filter(
        ({ employee }) =>
          employee.groups.some((id) => id === group) ||
          employee.qualifications.some((id) => qualifications.includes(id)),
      )
      .filter((person) => days.some((day) => room.doingOf(person, day - terms.period.start) === ON_PLANNED_LEAVE))
      .map(({ employee }) => employee.id);
  const shared = [...groupsOverLimit(room), ...floorsMissed(room)]
    .map((obstacle) => ({ ...obstacle, days: obstacle.days?.filter((day) => day >= dayOf(today)) }))
    .filter(({ days }) => days?.length)
    .map((obstacle) => ({ ...violationOf(obstacle), employees: onLeaveIn(obstacle) }));
  return [...own, ...shared];
}
