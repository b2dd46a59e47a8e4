import {
  type DatedTerms,
  fillSpans,
  lengthOf,
  NO_LIMIT,
  type Person,
  type PlannedLeave,
} from "@leaveplan/domain/dated";
import { shortSets } from "./cover.ts";

/** Staff with the same qualifications and groups. Arrays by *cell* hold `pool * days + day`. */
export interface Pool {
  qualifications: number[];
  groups: number[];
}

/** Who is there before any leave is planned, and what is asked of them. */
export interface Attendance {
  days: number;
  pools: Pool[];
  poolOf: number[];
  /** By cell: present, and free to be given leave. */
  present: Int32Array;
  /** By cell, 1 where nobody can be spared. */
  barred: Uint8Array;
  /** By day and qualification. Those that are short anyway are 0 here, and their holders barred and not present. */
  floors: Int32Array[];
  /** By group and day: how many more may be away. */
  groupRoom: Int32Array[];
  /** By day, the qualifications that are short anyway. */
  short: number[][];
}

/** What a shard takes from its cluster. */
export type Part = Pick<Attendance, "floors" | "short">;

function poolsOf({ people }: DatedTerms): Pick<Attendance, "pools" | "poolOf"> {
  const pools: Pool[] = [];
  const known = new Map<string, number>();
  const poolOf = people.map((person) => {
    const [qualifications, groups] = [person.qualifications, person.groups].map((list) =>
      list.toSorted((one, other) => one - other),
    );
    const key = `${qualifications} ${groups}`;
    if (!known.has(key)) known.set(key, pools.push({ qualifications, groups }) - 1);
    return known.get(key) as number;
  });
  return { pools, poolOf };
}

/** Leave may not deepen a shortage, so all who could work in a short qualification stay, and the rest go without them. */
function setShortagesAside({ days, pools, present, barred, floors, short }: Attendance): void {
  short.forEach((qualifications, day) => {
    if (qualifications.length === 0) return;
    for (const qualification of qualifications) floors[day][qualification] = 0;
    pools.forEach(({ qualifications: held }, pool) => {
      if (!held.some((qualification) => qualifications.includes(qualification))) return;
      barred[pool * days + day] = 1;
      present[pool * days + day] = 0;
    });
  });
}

type Pinned = readonly (readonly PlannedLeave[])[];

/** By cell, how many of these people are due at work and not already away. */
export function presentAmong(
  { period }: DatedTerms,
  pinned: Pinned,
  { days, pools, poolOf }: Pick<Attendance, "days" | "pools" | "poolOf">,
  people: readonly Person[],
): Int32Array {
  const present = new Int32Array(pools.length * days);
  const atWork = new Uint8Array(days);
  for (const { index, calendar, absences, fixed } of people) {
    atWork.set(calendar.scheduled);
    fillSpans(atWork, period, [...absences, ...fixed, ...pinned[index]], 0);
    for (let day = 0, first = poolOf[index] * days; day < days; day++) present[first + day] += atWork[day];
  }
  return present;
}

function groupRoomOf({ period, groups, people }: DatedTerms, pinned: Pinned): Int32Array[] {
  const rooms = groups.map(({ maxAway }) => maxAway.slice());
  const isAway = new Uint8Array(lengthOf(period));
  for (const { index, calendar, absences, fixed, groups: own } of people) {
    const spans = [...absences, ...fixed, ...pinned[index]];
    if (own.length === 0 || spans.length === 0) continue;
    fillSpans(isAway.fill(0), period, spans, 1);
    for (const group of own) {
      for (let day = 0; day < isAway.length; day++) {
        if (isAway[day] && calendar.scheduled[day] && rooms[group][day] !== NO_LIMIT) rooms[group][day]--;
      }
    }
  }
  return rooms;
}

export function attendanceOf(terms: DatedTerms, pinned: Pinned, part?: Part): Attendance {
  const days = lengthOf(terms.period);
  const { pools, poolOf } = poolsOf(terms);
  const present = presentAmong(terms, pinned, { days, pools, poolOf }, terms.people);
  const floors =
    part?.floors ??
    Array.from({ length: days }, (_, day) => new Int32Array(terms.qualifications.map(({ floor }) => floor[day])));
  const skills = pools.map(({ qualifications }) => qualifications);
  const shortOn = (floor: Int32Array, day: number): number[] =>
    floor.some(Boolean)
      ? shortSets(
          skills,
          pools.map((_, pool) => present[pool * days + day]),
          floor,
        ).flat()
      : [];
  const [barred, groupRoom] = [new Uint8Array(present.length), groupRoomOf(terms, pinned)];
  const attendance = {
    days,
    pools,
    poolOf,
    present,
    barred,
    floors,
    groupRoom,
    short: part?.short ?? floors.map(shortOn),
  };
  setShortagesAside(attendance);
  return attendance;
}
