// The member who is being priced, as the caller has written them. Days count from the start of the period.

export const MOST_DAYS: i32 = 1024;
export const IS_MAIN: i32 = 1;
export const IS_GRANT: i32 = 2;

/** By day. A cost is infinite where they may not be away, and a day is closed to unrequested leave alone. */
export const costs = new StaticArray<f64>(MOST_DAYS);
export const closed = new StaticArray<u8>(MOST_DAYS);
export const mayStart = new StaticArray<u8>(MOST_DAYS);
export const chargedBefore = new StaticArray<i16>(MOST_DAYS + 1);
export const peakBefore = new StaticArray<i16>(MOST_DAYS + 1);
export const scheduledBefore = new StaticArray<i16>(MOST_DAYS + 1);
/** By size less one: the day on which so many charged days have passed. */
export const chargedDays = new StaticArray<i16>(MOST_DAYS);

class Rules {
  periodDays: i32 = 0;
  minLeaveDays: i32 = 0;
  maxLeaveDays: i32 = 0;
  minDaysBetween: i32 = 0;
  firstMainDay: i32 = 0;
  lastMainDay: i32 = 0;
  /** Of an unrequested leave of whole weeks, and of any other. */
  wholeGain: f64 = 0;
  brokenGain: f64 = 0;
}
export const rules = new Rules();

export function setRules(
  periodDays: i32,
  minLeaveDays: i32,
  maxLeaveDays: i32,
  minDaysBetween: i32,
  firstMainDay: i32,
  lastMainDay: i32,
  wholeGain: f64,
  brokenGain: f64,
): void {
  rules.periodDays = periodDays;
  rules.minLeaveDays = minLeaveDays;
  rules.maxLeaveDays = maxLeaveDays;
  rules.minDaysBetween = minDaysBetween;
  rules.firstMainDay = firstMainDay;
  rules.lastMainDay = lastMainDay;
  rules.wholeGain = wholeGain;
  rules.brokenGain = brokenGain;
}

/** The places in a member's record, which src/dated/pricing/record.ts writes. Side prices come first. */
export const LEAVE_PRICE: i32 = 0;
export const PEAK_PRICE: i32 = 1;
export const MAIN_PRICE: i32 = 2;
export const GRANT_PRICE: i32 = 3;
export const LOOSENESS: i32 = 4;
export const CHOICE_PRICES: i32 = 5;

/** The places within each of their own options. */
export const START: i32 = 0;
export const END: i32 = 1;
export const SIZE: i32 = 2;
export const PEAK_DAYS: i32 = 3;
export const FLAGS: i32 = 4;
export const CHOICE: i32 = 5;
export const GAIN: i32 = 6;
const OPTION_LENGTH: i32 = 7;

export let record = new StaticArray<f64>(0);

export function reserveRecord(length: i32): StaticArray<f64> {
  if (record.length < length) record = new StaticArray<f64>(2 * length);
  return record;
}

class Member {
  days: i32 = 0;
  /** Infinite where the rule cannot bind. */
  leaves: f64 = 0;
  peakDays: f64 = 0;
  /** 0 unless they are owed a main leave. */
  mainDays: i32 = 0;
  grantBonus: f64 = 0;
  choices: i32 = 0;
  options: i32 = 0;
  weekSize: i32 = 0;
  /** Negative if a leave need not free any work. */
  leastWorkShare: f64 = 0;
}
export const member = new Member();

export function setMember(
  days: i32,
  leaves: f64,
  peakDays: f64,
  mainDays: i32,
  grantBonus: f64,
  choices: i32,
  options: i32,
  weekSize: i32,
  leastWorkShare: f64,
): void {
  member.days = days;
  member.leaves = leaves;
  member.peakDays = peakDays;
  member.mainDays = mainDays;
  member.grantBonus = grantBonus;
  member.choices = choices;
  member.options = options;
  member.weekSize = weekSize;
  member.leastWorkShare = leastWorkShare;
}

/** The last day on which a leave that serves the choice starts. */
export function lastStartOf(choice: i32): i32 {
  return i32(record[CHOICE_PRICES + member.choices + choice]);
}

export function worthWith(daysLeft: i32): f64 {
  return record[CHOICE_PRICES + 2 * member.choices + daysLeft];
}

/** Where one of their own options begins in the record. */
export function optionAt(index: i32): i32 {
  return CHOICE_PRICES + 2 * member.choices + member.days + 1 + OPTION_LENGTH * index;
}
