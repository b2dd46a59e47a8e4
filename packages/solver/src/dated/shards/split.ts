// A large cluster is planned in shards: samples of its staff, each with its part of every floor.
import { groupBy, leadersOfLinked } from "@leaveplan/domain/common";
import type { DatedTerms } from "@leaveplan/domain/dated";

import type { Attendance } from "../quotas/attendance.ts";
import { fillFloors } from "../quotas/cover.ts";

/** A quota that is split must give each shard a fair number of people. Those of any other stay together. */
const LEAST_HOLDERS_A_SHARD = 50;

/** By shard, its members; nothing if those who must stay together are too many. */
export function drawShards({ people, qualifications }: DatedTerms, count: number): number[][] | undefined {
  const holders = qualifications.map(() => 0);
  for (const person of people) for (const qualification of person.qualifications) holders[qualification]++;
  const links = people.map(({ index, groups, qualifications: held }) => [
    -1 - index,
    ...held.filter((qualification) => holders[qualification] < LEAST_HOLDERS_A_SHARD * count),
    ...groups.map((group) => qualifications.length + group),
  ]);
  const leaderOf = leadersOfLinked(links);
  const units = [...groupBy(people, ({ index }) => String(leaderOf(-1 - index))).values()];
  if (units.some(({ length }) => length > people.length / count / 2)) return undefined;

  // Dealt out in this order, the shards get like staff with like wishes, and so come to like prices.
  const kinds = people.map(({ qualifications: held }) => held.join());
  const traits = people.map(({ wishes: [wish], entitlement }) => [
    wish?.start ?? 0,
    wish?.end ?? 0,
    entitlement,
    wish?.rating ?? 0,
  ]);
  const byTraits = (one: number, other: number): number =>
    Number(kinds[one] > kinds[other]) - Number(kinds[one] < kinds[other]) ||
    traits[one].reduce((order, trait, at) => order || trait - traits[other][at], 0);
  units.sort((one, other) => other.length - one.length || byTraits(one[0].index, other[0].index));
  const shards = Array.from({ length: count }, (): number[] => []);
  for (const unit of units) {
    shards
      .reduce((least, shard) => (shard.length < least.length ? shard : least))
      .push(...unit.map(({ index }) => index));
  }
  return shards.map((members) => members.sort((one, other) => one - other));
}

/** By pool and the place of a qualification in it, how many fill that qualification on this day. */
function placesFilled({ days, pools, present, floors }: Attendance, day: number): number[][] {
  const skills = pools.map(({ qualifications }) => qualifications);
  const here = pools.map((_, pool) => present[pool * days + day]);
  const { network, holdings } = fillFloors(skills, here, floors[day]);
  return holdings.map((edges) => edges.map((edge) => network.room[edge ^ 1]));
}

/**
 * By shard, day and qualification. Each shard can fill its floors, and they add up to the whole's, so plans of the
 * shards make a plan of the whole. `presents` has each shard's part of `whole.present`.
 */
export function splitFloors(whole: Attendance, presents: Int32Array[]): Int32Array[][] {
  const { days, pools } = whole;
  const floors = presents.map(() => whole.floors.map(({ length }) => new Int32Array(length)));
  for (let day = 0; day < days; day++) {
    // What a shard has been spared by rounding is made up in the next pool.
    const owed = presents.map(() => new Float64Array(whole.floors[day].length));
    placesFilled(whole, day).forEach((filled, pool) => {
      const cell = pool * days + day;
      const free = presents.map((present) => present[cell]);
      filled.forEach((places, at) => {
        const qualification = pools[pool].qualifications[at];
        let left = places;
        if (left === 0) return;
        const give = (shard: number, some: number): void => {
          floors[shard][day][qualification] += some;
          owed[shard][qualification] -= some;
          free[shard] -= some;
          left -= some;
        };
        presents.forEach((present, shard) => {
          const due = (places * present[cell]) / whole.present[cell];
          owed[shard][qualification] += due;
          give(shard, Math.min(free[shard], Math.floor(due)));
        });
        while (left > 0) {
          const claims = owed.map((own, shard) => (free[shard] > 0 ? own[qualification] : -Infinity));
          give(claims.indexOf(Math.max(...claims)), 1);
        }
      });
    });
  }
  return floors;
}
