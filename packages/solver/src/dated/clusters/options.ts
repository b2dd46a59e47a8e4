import {
  type DatedTerms,
  DAYS_IN_WEEK,
  daysBetween,
  freesNoWork,
  isInside,
  overlapOf,
  type Person,
  type PlannedLeave,
  sameSpan,
  type Span,
} from "@leaveplan/domain/dated";

/** A leave that an employee could be given. */
export interface Option extends PlannedLeave {
  size: number;
  peakDays: number;
  /** What it adds to the score, apart from its days and `anyGranted`. */
  gain: number;
  isGrant: boolean;
  /** Whether it would be the main leave that they are owed. */
  isMain: boolean;
}

export function sameBooking(one: PlannedLeave, other: PlannedLeave): boolean {
  return sameSpan(one, other) && one.request === other.request;
}

/** −unrequestedLeaves − brokenWeeks × [its size is not whole weeks] */
export function unrequestedGain({ weights }: DatedTerms, size: number, weekSize: number): number {
  return -weights.unrequestedLeaves - (size % weekSize === 0 ? 0 : weights.brokenWeeks);
}

export function optionOf(terms: DatedTerms, person: Person, { start, end, request }: PlannedLeave): Option {
  const { weights } = terms;
  const { calendar, allowance } = person;
  const span = { start, end };
  const size = calendar.sizeOf(span);
  const wish = request === null ? undefined : person.wishes[request];
  const isGrant = wish !== undefined && (wish.days !== undefined || wish.start === start);
  let kept = 0;
  for (const earlier of person.previous) if (sameSpan(earlier, span)) kept = weights.keptDays * size;
  const gain = wish
    ? size * wish.rating * (isGrant ? weights.grantedDays : weights.shiftedDays)
    : unrequestedGain(terms, size, calendar.weekSize);
  const isMain = allowance.mainDays > 0 && size >= allowance.mainDays && isInside(span, terms.mainLeaveWindow);
  return { start, end, request, size, peakDays: calendar.peakDaysOf(span), gain: gain + kept, isGrant, isMain };
}

function leavesServing({ rules, period }: DatedTerms, { calendar, wishes }: Person, request: number): PlannedLeave[] {
  const wish = wishes[request];
  const { days } = wish;
  const leaves: PlannedLeave[] = [];
  if (days === undefined) {
    const most = DAYS_IN_WEEK * rules.maxShiftWeeks;
    for (let shift = 0 - most; shift <= most; shift += DAYS_IN_WEEK)
      leaves.push({ start: wish.start + shift, end: wish.end + shift, request });
    return leaves;
  }
  const { start, end } = overlapOf(wish, period);
  const charged: number[] = [];
  for (let day = start; day <= end; day++) {
    if (calendar.isCharged(day) && charged.push(day) >= days)
      leaves.push({ start: charged[charged.length - days], end: day, request });
  }
  return leaves;
}

function keepsApart(option: Option, spans: readonly Span[], days: number): boolean {
  for (const span of spans) if (daysBetween(span, option) < days) return false;
  return true;
}

function standsAlone(terms: DatedTerms, person: Person, pinned: readonly Span[], option: Option): boolean {
  const { rules } = terms;
  const isWithin = isInside(option, terms.period);

  return (
    (isWithin || option.isGrant) &&
    option.size >= (isWithin ? rules.minLeaveDays : 1) &&
    option.size <= (rules.maxLeaveDays ?? Infinity) &&
    option.start >= terms.frozenBefore &&
    !freesNoWork(terms, person, option) &&
    isInside(option, person.employed) &&
    keepsApart(option, person.blocked, 0) &&
    keepsApart(option, person.absences, 0) &&
    keepsApart(option, person.fixed, rules.minDaysBetween) &&
    keepsApart(option, pinned, rules.minDaysBetween)
  );
}

/** The granted, shifted and kept leaves that fit beside the fixed and pinned ones, by start. */
export function ownOptions(terms: DatedTerms, person: Person, pinned: readonly PlannedLeave[]): Option[] {
  const { wishes } = person;
  const served = [...person.servedByFixed, ...pinned.map(({ request }) => request)];
  const closed = served.map((request) => (request === null ? -1 : wishes[request].choice));
  const options: Option[] = [];
  const offer = (leave: PlannedLeave): void => {
    const option = optionOf(terms, person, leave);
    if (standsAlone(terms, person, pinned, option)) options.push(option);
  };
  wishes.forEach(
    ({ choice }, request) => closed.includes(choice) || leavesServing(terms, person, request).forEach(offer),
  );
  for (const { start, end } of person.previous) offer({ start, end, request: null });
  return options.sort((one, other) => one.start - other.start);
}
