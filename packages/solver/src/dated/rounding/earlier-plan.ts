import { freesNoWork, type PlannedLeave, sameSpan } from "@leaveplan/domain/dated";
import { type Option, optionOf } from "../clusters/options.ts";
import type { Cluster } from "../clusters/cluster.ts";
import { isStartDay } from "../clusters/member.ts";
import { fitTogether, type YearOfDays, yearOf } from "../clusters/year.ts";

/** The option with these dates, for the same request if there is one. */
function optionFor(cluster: Cluster, member: number, booking: PlannedLeave): Option | undefined {
  const { rules, period } = cluster.terms;
  const { own, closed, person } = cluster.members[member];
  const twins = own.filter((option) => sameSpan(option, booking));
  const twin = twins.find(({ request }) => request === booking.request);
  if (twin) return twin;
  const option = optionOf(cluster.terms, person, { ...booking, request: null });
  const isLegal =
    option.start >= cluster.terms.period.start &&
    isStartDay(cluster.terms, option.start) &&
    person.calendar.isCharged(option.end) &&
    !freesNoWork(cluster.terms, person, option) &&
    option.size >= rules.minLeaveDays &&
    option.size <= (rules.maxLeaveDays ?? Infinity) &&
    !closed.subarray(option.start - period.start, option.end + 1 - period.start).includes(1);
  return isLegal ? option : twins[0];
}

/** As much of a member's earlier leave as is legal for them now. Fixed and pinned leaves drop out, as no option is one. */
export function yearLike(cluster: Cluster, member: number, bookings: readonly PlannedLeave[]): YearOfDays {
  const { barred } = cluster.quotas.attendance;
  const leaves = bookings
    .flatMap((booking) => optionFor(cluster, member, booking) ?? [])
    .filter((option) => cluster.cellsOf(member, { leaves: [option] }).every((cell) => !barred[cell]))
    .sort((one, other) => one.start - other.start);
  return yearOf(cluster.members[member], fitTogether(cluster.terms, cluster.members[member], leaves) ? leaves : []);
}
