import type { Random } from "../../common/random.ts";
import type { Relaxed } from "../relaxation/bounding.ts";
import { hasRoom, Relaxation, type Share } from "../relaxation/relaxation.ts";
import type { Roster } from "./roster.ts";

/** The share of the open members that is fixed at each step. */
const CAREFUL = 0.15;
export const HASTY = 0.6;
const SWEEPS = 10;
/** Rounds that fit the LP to the room which the others leave, when only some are planned anew. */
const OPENING_ROUNDS = 3;
/** How much chance weighs beside a year's weight in choosing whom to fix next. */
const LUCK = 0.2;
const WHOLE = 0.99;

/** Plans these members anew in the room that the others leave: fixes the most decided, solves the LP again, and so on. */
export function dive(
  roster: Roster,
  members: readonly number[],
  relaxed: Relaxed,
  random: Random,
  fixedAStep = CAREFUL,
): void {
  const { cluster, fullRowCosts } = roster;
  const mixes = members.map((member): [number, Share[]] => [
    member,
    [...relaxed.mixes[member][1], { year: roster.clear(member), weight: 0 }],
  ]);
  const start = {
    centres: relaxed.centres,
    decisions: relaxed.decisions,
    stiffness: 0.03 * 6 ** random(),
    taken: roster.loads,
  };
  const lp = new Relaxation(cluster, mixes, start, random);
  let rounds = members.length < cluster.members.length ? OPENING_ROUNDS : 1;
  for (let open = members; open.length > 0; open = [...lp.columns.keys()], rounds = 1) {
    const displaced = new Set(open.filter((member) => lp.keepOutOf(member, fullRowCosts)));
    const isUndecided = (member: number): boolean =>
      displaced.has(member) || lp.of(member).every(({ weight }) => weight < WHOLE);
    for (let round = 0; round < rounds; round++) {
      lp.settle(SWEEPS);
      lp.explore(rounds > 1 ? open : open.filter(isUndecided), fullRowCosts);
    }
    lp.settle(SWEEPS);
    const favourites = open.map((member) => {
      const column = lp.of(member).reduce((one, other) => (other.weight > one.weight ? other : one));
      return { member, column, rank: column.weight + LUCK * random() };
    });
    let toFix = Math.ceil(fixedAStep * open.length);
    for (const { member, column } of favourites.sort((one, other) => other.rank - one.rank)) {
      if (!hasRoom(column.rows, fullRowCosts)) continue;
      roster.set(member, column.year, column.rows);
      lp.fix(member, column);
      if (--toFix === 0) break;
    }
  }
  for (const member of members) roster.replan(member);
}
