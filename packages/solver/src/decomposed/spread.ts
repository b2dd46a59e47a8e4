import { sameYear, type Year } from "../groups/year.ts";
import type { Movable } from "./dive.ts";
import { Master, type MasterSolution } from "./master.ts";
import { type Bundle, columnOf, Subproblem } from "./subproblem.ts";

/** The LP's solution member by member. */
export interface Spread {
  /** For a mixed member, the first of their years. */
  years: Year[];
  /** The few members who hold a mix of years. */
  mixed: Movable[];
}

export interface Share {
  year: Year;
  weight: number;
}

function sharesByKind(master: Master, { weights }: MasterSolution): Map<number, Share[]> {
  const { membersOfKind } = master.subproblem.rows.group;
  const shares = new Map<number, Share[]>();
  master.columns.forEach(({ kinds, counts, years }, column) => {
    if (weights[column] < 1e-9) return;
    kinds.forEach((kind, entry) => {
      const weight = (weights[column] * counts[entry]) / membersOfKind[kind].length;
      const own = shares.get(kind) ?? [];
      shares.set(kind, own);
      const known = own.find(({ year }) => sameYear(year, years[entry]));
      if (known) known.weight += weight;
      else own.push({ year: years[entry], weight });
    });
  });
  return shares;
}

/** A mixed bundle mixes all of its kinds. An LP over those kinds alone leaves no more mixed than it has tight rows. */
function unbundle({ rows, objective }: Subproblem, shares: Map<number, Share[]>): Map<number, Share[]> {
  const { kinds, membersOfKind } = rows.group;
  const subproblem = new Subproblem(rows, objective);
  const mixed: [number, Share[]][] = [];
  for (const [kind, own] of shares) {
    if (own.length > 1) mixed.push([kind, own]);
    else subproblem.park(kinds[kind], own[0].year, membersOfKind[kind].length);
  }
  const bundles = mixed.map(([kind]): Bundle => ({ kinds: [kind], counts: [membersOfKind[kind].length], latest: [] }));
  return Master.with(subproblem, bundles, (master) => {
    master.add(mixed.flatMap(([, own], bundle) => own.map(({ year }) => columnOf(bundles, bundle, [year]))));
    return new Map([...shares, ...sharesByKind(master, master.solve())]);
  });
}

/** Gives each year of the LP to as many whole members as its weight allows. */
export function spreadOverMembers(master: Master, solution: MasterSolution): Spread {
  const { group } = master.subproblem.rows;
  const spread: Spread = { years: Array.from({ length: group.kindOfMember.length }), mixed: [] };
  for (const [kind, shares] of unbundle(master.subproblem, sharesByKind(master, solution))) {
    const members = group.membersOfKind[kind];
    let given = 0;
    for (const { year, weight } of shares) {
      const end = Math.min(members.length, given + Math.floor(weight * members.length + 1e-6));
      while (given < end) spread.years[members[given++]] = year;
    }
    const years = shares.toSorted((one, other) => other.weight - one.weight).map(({ year }) => year);
    for (const member of members.slice(given)) {
      spread.years[member] = years[0];
      spread.mixed.push({ member, years, keepsShape: false });
    }
  }
  return spread;
}
