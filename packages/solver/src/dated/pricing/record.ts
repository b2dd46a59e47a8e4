import { daysBetween, type DatedTerms } from "@leaveplan/domain/dated";
import type { Member } from "../clusters/member.ts";
import type { Option } from "../clusters/options.ts";

/** Those on leaves, peak days, the main leave and the first grant, and how far below its ceiling a search starts. */
const FIRST_SIDE_PRICES = [0, 0, 0, 0, 0.1];
const [IS_MAIN, IS_GRANT] = [1, 2];

/** A member's numbers, as kernel/pricing/member.ts reads them. */
export interface MemberRecord {
  numbers: Float64Array;
  /** Those that one year could serve twice, and that therefore have a side price. */
  choices: number;
  /** So many numbers at the start are corrected by each use. */
  sidePrices: number;
}

/** By choice that one year could serve twice, the last leave that serves it. */
function recurringChoices({ own, person: { wishes } }: Member, minDaysBetween: number): Map<number, Option> {
  const [endsFirst, startsLast] = [new Map<number, Option>(), new Map<number, Option>()];
  for (const option of own) {
    if (option.request === null) continue;
    const { choice } = wishes[option.request];
    if (option.end < (endsFirst.get(choice)?.end ?? Infinity)) endsFirst.set(choice, option);
    startsLast.set(choice, option);
  }
  for (const [choice, last] of startsLast) {
    if (daysBetween(endsFirst.get(choice)!, last) < minDaysBetween) startsLast.delete(choice);
  }
  return startsLast;
}

export function recordOf({ period, rules }: DatedTerms, member: Member): MemberRecord {
  const recurring = recurringChoices(member, rules.minDaysBetween);
  const choices = [...recurring.keys()];
  const numbers = FIRST_SIDE_PRICES.concat(choices.map(() => 0));
  const sidePrices = numbers.length;
  for (const { start } of recurring.values()) numbers.push(start - period.start);
  for (const worth of member.worth) numbers.push(worth);
  for (const { start, end, size, peakDays, isMain, isGrant, request, gain } of member.own) {
    const flags = (isMain && member.owesMain ? IS_MAIN : 0) | (isGrant ? IS_GRANT : 0);
    const choice = request === null ? -1 : choices.indexOf(member.person.wishes[request].choice);
    numbers.push(start - period.start, end - period.start, size, peakDays, flags, choice, gain);
  }
  return { numbers: new Float64Array(numbers), choices: choices.length, sidePrices };
}
