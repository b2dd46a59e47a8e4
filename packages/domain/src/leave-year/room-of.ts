import { leadersOfLinked } from "../common/linked.ts";
import { Room } from "../dated/cover/room.ts";
import { lengthOf, spanOf } from "../dated/days.ts";
import { countHeads, GROUP_PREFIX, type HeadCounts, poolsIn } from "./head-counts.ts";
import { type Member, termsOf, type Workplace } from "./member.ts";

/** A few of a year's members, with the head counts of their groups and of every pool, read at one moment. */
export interface Excerpt {
  workplace: Workplace;
  members: Member[];
  counts: HeadCounts;
}

export interface CountedRoom {
  room: Room;
  /** The first wishes of the rest of the staff, by group or qualification, and then by day. */
  firstWishes: Record<"group" | "qualification", Int16Array[]>;
}

/** The room that `members` have beside the staff in `others`, in the quotas that `workplace` lists. */
export function roomBeside(workplace: Workplace, members: Member[], others: HeadCounts): CountedRoom {
  const { period, groups, qualifications } = workplace.frame;
  const dayCount = lengthOf(spanOf(period));
  const indexes = new Map(qualifications.map(({ id }, index) => [id, index]));
  const pools = poolsIn(others)
    .map(({ qualifications: ids, counts }) => ({ qualifications: ids.flatMap((id) => indexes.get(id) ?? []), counts }))
    .filter((pool) => pool.qualifications.length > 0);
  const byGroup = groups.map(({ id }) => others.get(GROUP_PREFIX + id) ?? new Int16Array(2 * dayCount));

  const byQualification = qualifications.map(() => new Int16Array(dayCount));
  for (const { qualifications: held, counts } of pools) {
    for (const index of held) for (let at = 0; at < dayCount; at++) byQualification[index][at] += counts[dayCount + at];
  }
  return {
    room: new Room(termsOf(workplace, members), undefined, {
      pools: pools.map((pool) => ({ qualifications: pool.qualifications, present: pool.counts })),
      away: byGroup.map((counts) => counts.subarray(0, dayCount)),
    }),
    firstWishes: { group: byGroup.map((counts) => counts.subarray(dayCount)), qualification: byQualification },
  };
}

/** The room as it would be if the excerpt's members were `supposed` instead. */
export function roomOf({ workplace, members, counts }: Excerpt, supposed = members): CountedRoom {
  const others = countHeads(workplace, members, structuredClone(counts), -1);
  const ownGroups = new Set(supposed.flatMap(({ employee }) => employee.groups));
  const held = supposed.map(({ employee }) => employee.qualifications);
  // Only qualifications that share staff with theirs, directly or through others, bear on their room.
  const leaderOf = leadersOfLinked([...held, ...poolsIn(others).map(({ qualifications }) => qualifications)]);
  const leaders = new Set(held.flat().map(leaderOf));
  const frame = {
    ...workplace.frame,
    groups: workplace.frame.groups.filter(({ id }) => ownGroups.has(id)),
    qualifications: workplace.frame.qualifications.filter(({ id }) => leaders.has(leaderOf(id))),
  };
  return roomBeside({ ...workplace, frame }, supposed, others);
}
