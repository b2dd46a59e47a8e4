// Prices on a member's rules other than their days, which let a small table bound their best year. Any prices give a
// true bound. They are corrected after each use, so they follow the prices of the days as those settle.
import {
  CHOICE_PRICES,
  GRANT_PRICE,
  IS_GRANT,
  IS_MAIN,
  LEAVE_PRICE,
  MAIN_PRICE,
  member,
  PEAK_PRICE,
  record,
  worthWith,
} from "./member";
import { Item } from "./menu";

/** The share of the distance to the true best that one correction tries to close. */
const PACE: f64 = 0.7;
/** Peak days count in leaves of a week or so, to weigh like the other rules. */
const PEAK_UNIT: f64 = 5;

/** In the order of the prices: how far the year last measured goes over each rule. */
let overs = new StaticArray<f64>(0);

/** The year's value without the side prices, or −∞ if it breaks a rule that they stand for. */
export function measure(year: Item[]): f64 {
  const count = CHOICE_PRICES + member.choices;
  if (overs.length < count) overs = new StaticArray<f64>(2 * count);
  for (let price = 0; price < count; price++) overs[price] = price < CHOICE_PRICES ? 0 : -1;
  overs[LEAVE_PRICE] = f64(year.length) - member.leaves;
  overs[PEAK_PRICE] = -member.peakDays;
  overs[MAIN_PRICE] = member.mainDays > 0 ? 1 : 0;
  overs[GRANT_PRICE] = 1;
  let value: f64 = 0;
  let left = member.days;
  for (let at = 0; at < year.length; at++) {
    const item = year[at];
    value += item.value;
    left -= item.size;
    overs[PEAK_PRICE] += item.peakDays;
    if (item.flags & IS_MAIN) overs[MAIN_PRICE] -= 1;
    if (item.flags & IS_GRANT) overs[GRANT_PRICE] -= 1;
    if (item.choice >= 0) overs[CHOICE_PRICES + item.choice] += 1;
  }
  for (let price = 0; price < count; price++) if (price !== GRANT_PRICE && overs[price] > 0) return -Infinity;
  return value + worthWith(left) + (overs[GRANT_PRICE] < 1 ? member.grantBonus : 0);
}

/** One subgradient step, from the year last measured and how far its bound lay above the true best. */
export function correctSidePrices(excess: f64): void {
  const count = CHOICE_PRICES + member.choices;
  overs[PEAK_PRICE] /= PEAK_UNIT;
  if (overs[GRANT_PRICE] > 0 && record[GRANT_PRICE] === member.grantBonus) overs[GRANT_PRICE] = 0;
  let norm: f64 = 0;
  for (let price = 0; price < count; price++) {
    if (overs[price] < 0 && record[price] === 0) overs[price] = 0;
    norm += overs[price] * overs[price];
  }
  if (norm === 0) return;
  overs[PEAK_PRICE] /= PEAK_UNIT;
  const step = (PACE * excess) / norm;
  for (let price = 0; price < count; price++) record[price] = max(0, record[price] + step * overs[price]);
  record[GRANT_PRICE] = min(member.grantBonus, record[GRANT_PRICE]);
}
