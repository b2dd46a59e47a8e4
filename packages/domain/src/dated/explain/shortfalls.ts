import { inEnglish } from "../../messages/compose.ts";
import { shortfallMessage } from "../../messages/dated-reasons.ts";
import { roomObstacle } from "../check/day-rules.ts";
import { onClosedDays } from "../check/leave-rules.ts";
import { factsOf, type Obstacle } from "../check/obstacle.ts";
import { leaveCount, mainLeaveObstacle, owesMainLeave } from "../check/year-rules.ts";
import { PRESENT, type Room } from "../cover/room.ts";
import { daysIn } from "../days.ts";
import type { DatedBalance, DatedShortfall } from "../documents/plan.ts";
import type { DatedReason } from "../documents/reason.ts";
import { leaveDays, missingDays, worthOfYear } from "../score.ts";
import { riskObstacle, riskOfLeave } from "../sickness/risky-leave.ts";
import { type DatedTerms, riskWeightOf } from "../terms/dated-terms.ts";
import type { Person } from "../terms/person.ts";
import { fillSpans } from "../terms/work-calendar.ts";
import type { PlannedLeave, Year } from "../year.ts";
import { furtherLeaves, lengthened } from "./candidates.ts";
import { isLocked, type Settling } from "./settle-requests.ts";
import { ownObstacle } from "./try-request.ts";

/** A way to more leave: a new one, or an `old` one made a day longer. */
export interface Step {
  leave: PlannedLeave;
  old?: PlannedLeave;
}

export function keepsOwnRules(terms: DatedTerms, person: Person, year: Year, { leave, old }: Step): boolean {
  return !ownObstacle(terms, person, old ? year.filter((other) => other !== old) : year, leave);
}

/** The smallest steps to more leave that the person's own rules allow. */
export function stepsOpenTo(plan: Settling, person: Person): Step[] {
  const { terms, years } = plan.room;
  const year = years[person.index];
  const steps: Step[] = year.flatMap((old) => {
    const leave = isLocked(plan, person, old) ? undefined : lengthened(terms, person, old);
    return leave ? { leave, old } : [];
  });
  if (year.length < person.allowance.leaves) {
    const size = owesMainLeave(terms, person, year) ? person.allowance.mainDays : 1;
    for (const leave of furtherLeaves(terms, person, size)) steps.push({ leave });
  }
  return steps.filter((step) => keepsOwnRules(terms, person, year, step));
}

/** Why their own rules allow no step. */
function ownLimit(terms: DatedTerms, person: Person, year: Year): Obstacle {
  const { rules } = terms;
  const missing = missingDays(person, year);
  if (year.length >= person.allowance.leaves) {
    return { code: "maxLeaves", limit: rules.maxLeaves ?? 0, actual: leaveCount(person, year) };
  }
  if (rules.requestsOnly) return { code: "requestsOnly" };
  if (missing < rules.minLeaveDays) return { code: "minLeaveDays", limit: rules.minLeaveDays, actual: missing };
  if (owesMainLeave(terms, person, year)) return mainLeaveObstacle(terms, person);
  return { code: "noFreeDates", ...(terms.frozenBefore > terms.period.start && { day: terms.frozenBefore }) };
}

/** There is room for these steps. The safest was not taken, which the risk may or may not explain. */
function whyLeftOver(room: Room, person: Person, steps: Step[]): Obstacle {
  const { terms, years } = room;
  const costs = steps.map(({ leave }) => riskWeightOf(terms) * riskOfLeave(room, person, leave));
  const cost = Math.min(...costs);
  const { leave, old } = steps[costs.indexOf(cost)];
  const year = years[person.index];
  const gain =
    worthOfYear(terms, person, [...year.filter((other) => other !== old), leave]) - worthOfYear(terms, person, year);
  return cost > 0 && cost >= gain ? riskObstacle(room, person, leave) : { code: "leftOver", span: leave };
}

/** What stands between someone and the rest of their entitlement; undefined if they have it all. */
export function shortfallObstacle(plan: Settling, person: Person): Obstacle | undefined {
  const { room } = plan;
  const { terms } = room;
  const year = room.years[person.index];
  if (missingDays(person, year) === 0) return undefined;
  const steps = stepsOpenTo(plan, person);
  const leaves = steps.map(({ leave }) => leave);
  if (leaves.length === 0) return ownLimit(terms, person, year);
  const countNeeded = room.neededCounter(person, terms.period);
  const fitting = steps.filter(({ leave }) => countNeeded(leave) === 0);
  if (fitting.length > 0) return whyLeftOver(room, person, fitting);
  const isWanted = fillSpans(new Uint8Array(room.dayCount), terms.period, leaves, 1);
  const days = room.daysNeeded(person, terms.period).filter((day) => isWanted[day - terms.period.start]);
  const obstacle = roomObstacle(room, person, days);
  return obstacle && terms.rules.requestsOnly ? { ...obstacle, requestsOnly: true } : obstacle;
}

/** Why someone can get no planned leave, whatever the others do; undefined if they can get some. */
export function whyNoLeaveAtAll(emptyRoom: Room, person: Person): DatedReason | undefined {
  const { terms } = emptyRoom;
  const { rules, period } = terms;
  const leastSize = Math.max(rules.minLeaveDays, person.allowance.mainDays);
  const fits = (leave: PlannedLeave): boolean =>
    !ownObstacle(terms, person, [], leave) && emptyRoom.daysNeeded(person, leave).length === 0;
  for (const leave of furtherLeaves(terms, person, leastSize)) if (fits(leave)) return undefined;
  const obstacle = shortfallObstacle({ room: emptyRoom, emptyRoom, locked: [] }, person);
  if (!obstacle) return undefined;
  const isFree = (day: number): boolean =>
    emptyRoom.doingOf(person, day - period.start) === PRESENT &&
    !emptyRoom.isNeeded(person, day - period.start) &&
    !onClosedDays(person, { start: day, end: day });
  const isShapeAtFault =
    obstacle.quota && !rules.requestsOnly && rules.startWeekdays.length > 0 && daysIn(period).some(isFree);
  const facts = { ...factsOf(obstacle), ...(isShapeAtFault && { weekdays: rules.startWeekdays, actual: leastSize }) };
  return inEnglish({ code: obstacle.code, ...facts, lasting: true }, shortfallMessage);
}

export function balanceOf(person: Person, year: Year): DatedBalance {
  return { employee: person.employee.id, entitlement: person.entitlement, leaveDays: leaveDays(person, year) };
}

export function shortfallOf({ room, emptyRoom }: Settling, person: Person, obstacle: Obstacle): DatedShortfall {
  const [year, { code }, facts] = [room.years[person.index], obstacle, factsOf(obstacle)];
  const lasting = year.length === 0 ? whyNoLeaveAtAll(emptyRoom, person) : undefined;
  const reason = lasting ?? inEnglish({ code, ...facts }, shortfallMessage);
  return { ...balanceOf(person, year), missingDays: missingDays(person, year), reason };
}
