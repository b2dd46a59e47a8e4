import { sumOf } from "@leaveplan/domain/common";
import {
  type DatedTerms,
  fillSpans,
  lengthOf,
  type Person,
  type Span,
  weekdayOf,
  type PlannedLeave,
} from "@leaveplan/domain/dated";
import { type Option, optionOf, ownOptions } from "./options.ts";

/** An employee as the search sees them: what is left to plan beside their fixed and pinned leaves. */
export interface Member {
  person: Person;
  days: number;
  /** Infinite where the rule cannot bind. */
  leaves: number;
  peakDays: number;
  owesMain: boolean;
  /** A pinned leave makes a main leave due, so a year with nothing more is not legal. */
  mustTakeMain: boolean;
  /** What their first grant adds. */
  grantBonus: number;
  /** By days left untaken: their score, apart from the gains of their options and `grantBonus`. */
  worth: number[];
  own: Option[];
  /** By day, 1 where no unrequested leave may lie. */
  closed: Uint8Array;
}

/** leaveDays × days + evenShares × (entitlement − missing² / entitlement) */
function worthOfDays({ weights }: DatedTerms, entitlement: number, days: number): number {
  const missing = Math.max(0, entitlement - days);
  const share = entitlement === 0 ? 0 : entitlement - (missing * missing) / entitlement;
  return weights.leaveDays * days + weights.evenShares * share;
}

/** Whether the rules let anyone's unrequested leave start on this day. */
export function isStartDay({ rules }: DatedTerms, day: number): boolean {
  return !rules.requestsOnly && rules.startWeekdays.includes(weekdayOf(day));
}

function closedDays({ period, rules, frozenBefore }: DatedTerms, person: Person, pinned: readonly Span[]): Uint8Array {
  const gap = rules.minDaysBetween;
  const spans = [
    { start: period.start, end: Math.max(person.employed.start, frozenBefore) - 1 },
    { start: person.employed.end + 1, end: period.end },
    ...person.blocked,
    ...person.absences,
    ...[...person.fixed, ...pinned].map(({ start, end }) => ({ start: start - gap, end: end + gap })),
  ];
  return fillSpans(new Uint8Array(lengthOf(period)), period, spans, 1);
}

export function memberOf(terms: DatedTerms, person: Person, pinned: readonly PlannedLeave[]): Member {
  const { period } = terms;
  const { allowance, calendar } = person;
  const held = pinned.map((booking) => optionOf(terms, person, booking));
  const heldDays = sumOf(held, ({ size }) => size);
  const heldGain = sumOf(held, ({ gain }) => gain);
  const leaves = allowance.leaves - held.length;
  const days = leaves > 0 ? Math.min(allowance.days - heldDays, calendar.sizeOf(period)) : 0;
  const peakDays = allowance.peakDays - sumOf(held, (option) => option.peakDays);
  const hasGrant = held.some(({ isGrant }) => isGrant) || person.servedByFixed.some((request) => request !== null);
  const own = ownOptions(terms, person, pinned).filter((option) => option.size <= days && option.peakDays <= peakDays);
  const owesMain = allowance.mainDays > 0 && !held.some(({ isMain }) => isMain);

  const settled = heldGain + (hasGrant ? terms.weights.anyGranted : 0);
  const worth: number[] = [];
  for (let taken = days; taken >= 0; taken--) {
    worth.push(settled + worthOfDays(terms, person.entitlement, allowance.fixedDays + heldDays + taken));
  }
  return {
    person,
    days,
    leaves: leaves < days ? leaves : Infinity,
    peakDays: peakDays < Math.min(days, calendar.peakDaysOf(period)) ? peakDays : Infinity,
    owesMain,
    mustTakeMain: owesMain && held.length > 0,
    grantBonus: !hasGrant && own.some(({ isGrant }) => isGrant) ? terms.weights.anyGranted : 0,
    worth,
    own,
    closed: closedDays(terms, person, pinned),
  };
}
