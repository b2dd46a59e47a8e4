import { sumOf } from "@leaveplan/domain/common";
import { type DatedTerms, daysBetween } from "@leaveplan/domain/dated";
import type { Member } from "./member.ts";
import { type Option, sameBooking } from "./options.ts";

/** The leaves that a member is given beside their fixed and pinned ones, in order, and their whole score. */
export interface YearOfDays {
  leaves: readonly Option[];
  score: number;
}

/** Lets the search pass through a plan in which someone lacks a main leave that they must have, but not end there. */
const MISSING_MAIN_COST = 20;

export function yearOf(member: Member, leaves: readonly Option[]): YearOfDays {
  const { worth } = member;
  const left = member.days - sumOf(leaves, ({ size }) => size);
  const bonus = leaves.some(({ isGrant }) => isGrant) ? member.grantBonus : 0;
  const penalty = lacksMain(member, leaves) ? MISSING_MAIN_COST * (1 + worth[0]) : 0;
  return { leaves, score: worth[left] + sumOf(leaves, ({ gain }) => gain) + bonus - penalty };
}

export function lacksMain(member: Member, leaves: readonly Option[]): boolean {
  return member.mustTakeMain && leaves.length === 0;
}

/** Whether leaves that are each legal, and in order, are legal together. */
export function fitTogether({ rules }: DatedTerms, member: Member, leaves: readonly Option[]): boolean {
  const choices = leaves.flatMap(({ request }) => (request === null ? [] : member.person.wishes[request].choice));
  return (
    leaves.length <= member.leaves &&
    sumOf(leaves, ({ size }) => size) <= member.days &&
    sumOf(leaves, ({ peakDays }) => peakDays) <= member.peakDays &&
    (!member.owesMain || leaves.length === 0 || leaves.some(({ isMain }) => isMain)) &&
    choices.every((choice, index) => choices.indexOf(choice) === index) &&
    leaves.every((leave, index) => index === 0 || daysBetween(leaves[index - 1], leave) >= rules.minDaysBetween)
  );
}

export function sameYear(one: YearOfDays, other: YearOfDays): boolean {
  if (one === other) return true;
  if (one.score !== other.score || one.leaves.length !== other.leaves.length) return false;
  return one.leaves.every((leave, at) => sameBooking(leave, other.leaves[at]));
}
