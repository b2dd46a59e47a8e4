import { message } from "@leaveplan/messages";
import { type Fault, faultAt, InputError } from "../common/input-error.ts";
import { type DateSpan, isInside, spanOf } from "../dated/days.ts";
import type { DatedRequest } from "../dated/documents/problem.ts";

import { possibleGrants, reasonOf } from "../dated/explain/try-request.ts";
import { firstWishOf } from "../dated/fair/first-wishes.ts";
import { toldToEmployee } from "./told.ts";
import type { Member, Workplace } from "./member.ts";
import { type Excerpt, roomOf } from "./room-of.ts";

/** Days outside the period cost nothing, so the rules alone would grant a leave of any length that leaves it. */
const MOST_DAYS_OUTSIDE = 62;

export function strayingFault({ frame: { period } }: Workplace, dates: DateSpan, path: string): Fault | undefined {
  const { start, end } = spanOf(period);
  if (isInside(spanOf(dates), { start: start - MOST_DAYS_OUTSIDE, end: end + MOST_DAYS_OUTSIDE })) return undefined;
  return faultAt({ path }, message("staff.why.period", { span: period }));
}

/** `member`, which is to replace the excerpt's one, with the first wish that it has beside the rest of the staff. */
export function withFirstWish(excerpt: Excerpt, member: Member): Member {
  if (member.published) return member;
  const { room } = roomOf(excerpt, [member]);
  return { ...member, firstWish: firstWishOf(room, room.terms.people[0]) };
}

/** The excerpt's one member with these wishes. Throws an `InputError` that names each that no plan could grant. */
export function withWishes(excerpt: Excerpt, requests: DatedRequest[]): Member {
  const [stored] = excerpt.members;
  const member = { ...stored, employee: { ...stored.employee, requests } };
  const { room } = roomOf(excerpt, [member]);
  const [person] = room.terms.people;
  const faults = requests.flatMap((request, index) => {
    if (person.servedByFixed.includes(index)) return [];
    const path = `requests[${index}]`;
    const possible = possibleGrants(room, person, index);
    if (!Array.isArray(possible)) return faultAt({ path }, toldToEmployee(reasonOf(person, index, possible)));
    return (request.days === undefined && strayingFault(excerpt.workplace, request, path)) || [];
  });
  if (faults.length > 0) throw new InputError(faults);
  return { ...member, firstWish: firstWishOf(room, person) };
}
