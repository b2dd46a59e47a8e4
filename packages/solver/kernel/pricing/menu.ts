// One member's options at one set of prices. The days on which their leaves can start are the *stops* of their year.
import {
  chargedBefore,
  chargedDays,
  CHOICE,
  CHOICE_PRICES,
  closed,
  costs,
  END,
  FLAGS,
  GAIN,
  GRANT_PRICE,
  IS_GRANT,
  IS_MAIN,
  LEAVE_PRICE,
  MAIN_PRICE,
  mayStart,
  member,
  MOST_DAYS,
  optionAt,
  PEAK_DAYS,
  PEAK_PRICE,
  peakBefore,
  record,
  rules,
  scheduledBefore,
  SIZE,
  START,
} from "./member";

/** They lie side by side in one buffer, which keeps a menu in the processor's cache. */
@unmanaged
export class Item {
  stop: i32 = 0;
  size: i32 = 0;
  /** The first stop at which another leave may follow. */
  next: i32 = 0;
  peakDays: i32 = 0;
  flags: i32 = 0;
  /** An index into the member's own options, or −1 for an unrequested leave. */
  own: i32 = 0;
  choice: i32 = 0;
  /** Its gain less the cost of its days; and the same with the side prices. */
  value: f64 = 0;
  pricedValue: f64 = 0;
}

let items = new StaticArray<f64>(0);
export let stopCount: i32 = 0;
export let starts = new StaticArray<i32>(0);
/** A stop's items run from `first[stop]` up to `first[stop + 1]`. */
export let first = new StaticArray<i32>(0);

/** By day, the first stop on or after it. */
const stopFrom = new StaticArray<i32>(MOST_DAYS);
const costBefore = new StaticArray<f64>(MOST_DAYS + 1);
/** By day, the first day from it on that is barred; and the first that is barred or closed. */
const nextBarred = new StaticArray<i32>(MOST_DAYS + 1);
const nextClosed = new StaticArray<i32>(MOST_DAYS + 1);
/** By size, for unrequested leave. */
const gains = new StaticArray<f64>(MOST_DAYS + 1);
const leastWorkDays = new StaticArray<i32>(MOST_DAYS + 1);

function takeCosts(): void {
  const days = rules.periodDays;
  let total: f64 = 0;
  for (let day = 0; day < days; day++) {
    if (costs[day] < Infinity) total += costs[day];
    costBefore[day + 1] = total;
  }
  let barred = days;
  let shut = days;
  for (let day = days - 1; day >= 0; day--) {
    if (costs[day] === Infinity) barred = shut = day;
    else if (closed[day]) shut = day;
    nextBarred[day] = barred;
    nextClosed[day] = shut;
  }
}

export function costOf(start: i32, end: i32): f64 {
  const from = max(start, 0);
  const to = min(end + 1, rules.periodDays);
  return nextBarred[from] < to ? Infinity : costBefore[to] - costBefore[from];
}

function ownStart(index: i32): i32 {
  return index < member.options ? i32(record[optionAt(index) + START]) : i32.MAX_VALUE;
}

function findStops(): void {
  const days = rules.periodDays;
  if (starts.length <= days + member.options) {
    starts = new StaticArray<i32>(2 * (days + member.options) + 1);
    first = new StaticArray<i32>(starts.length);
  }
  let count = 0;
  let index = 0;
  let upcoming = ownStart(0);
  // A grant may start before the period.
  for (let day = min(0, upcoming); day < days; day = day < 0 ? min(0, upcoming) : day + 1) {
    if (day >= 0) stopFrom[day] = count;
    if (day === upcoming || (mayStart[day] && !closed[day])) starts[count++] = day;
    while (upcoming === day) upcoming = ownStart(++index);
  }
  stopCount = count;
}

function reserve(count: i32): void {
  const length = (count * i32(offsetof<Item>())) / 8;
  if (items.length < length) items = new StaticArray<f64>(2 * length);
}

export function itemAt(index: i32): Item {
  return changetype<Item>(changetype<usize>(items) + index * offsetof<Item>());
}

function stopAfter(end: i32): i32 {
  const day = end + 1 + rules.minDaysBetween;
  return day < rules.periodDays ? stopFrom[day] : stopCount;
}

/** False if one of its days is barred. */
function describeOwn(item: Item, stop: i32, index: i32): bool {
  const at = optionAt(index);
  const end = i32(record[at + END]);
  item.stop = stop;
  item.size = i32(record[at + SIZE]);
  item.next = stopAfter(end);
  item.peakDays = i32(record[at + PEAK_DAYS]);
  item.flags = i32(record[at + FLAGS]);
  item.own = index;
  item.choice = i32(record[at + CHOICE]);
  item.value = record[at + GAIN] - costOf(starts[stop], end);
  let priced = item.value - record[LEAVE_PRICE] - record[PEAK_PRICE] * item.peakDays;
  if (item.flags & IS_MAIN) priced += record[MAIN_PRICE];
  if (item.flags & IS_GRANT) priced += record[GRANT_PRICE];
  item.pricedValue = item.choice < 0 ? priced : priced - record[CHOICE_PRICES + item.choice];
  return item.value > -Infinity;
}

/** Gives the number of items with these added. */
function addUnrequested(stop: i32, mostSize: i32, count: i32): i32 {
  const start = starts[stop];
  const before: i32 = chargedBefore[start];
  const most = min(mostSize, chargedBefore[nextClosed[start]] - before);
  const leastMain = member.mainDays > 0 && start >= rules.firstMainDay ? member.mainDays : i32.MAX_VALUE;
  const mostPeak = i32(min(member.peakDays, f64(MOST_DAYS)));
  const leavePrice = record[LEAVE_PRICE];
  const peakPrice = record[PEAK_PRICE];
  const mainPrice = record[MAIN_PRICE];
  const lastMainDay = rules.lastMainDay;
  const earlierPeak: i32 = peakBefore[start];
  const earlierWork: i32 = scheduledBefore[start];
  const earlierCost = costBefore[start];
  for (let size = rules.minLeaveDays; size <= most; size++) {
    const end: i32 = chargedDays[before + size - 1];
    const peak = peakBefore[end + 1] - earlierPeak;
    if (peak > mostPeak) break;
    if (scheduledBefore[end + 1] - earlierWork < leastWorkDays[size]) continue;
    const isMain = size >= leastMain && end <= lastMainDay;
    const value = gains[size] - costBefore[end + 1] + earlierCost;
    const item = itemAt(count++);
    item.stop = stop;
    item.size = size;
    item.next = stopAfter(end);
    item.peakDays = peak;
    item.flags = isMain ? IS_MAIN : 0;
    item.own = item.choice = -1;
    item.value = value;
    item.pricedValue = value - leavePrice - peakPrice * peak + (isMain ? mainPrice : 0);
  }
  return count;
}

export function fillMenu(): void {
  takeCosts();
  findStops();
  const mostSize = min(member.days, rules.maxLeaveDays);
  reserve(member.options + stopCount * mostSize);
  for (let size = 1; size <= mostSize; size++) {
    gains[size] = size % member.weekSize === 0 ? rules.wholeGain : rules.brokenGain;
    leastWorkDays[size] = member.leastWorkShare < 0 ? 0 : max(1, i32(ceil(member.leastWorkShare * size - 1e-9)));
  }
  let count = 0;
  for (let stop = 0, index = 0; stop < stopCount; stop++) {
    const start = starts[stop];
    first[stop] = count;
    for (; ownStart(index) === start; index++) if (describeOwn(itemAt(count), stop, index)) count++;
    if (start >= 0 && mayStart[start] && !closed[start]) count = addUnrequested(stop, mostSize, count);
  }
  first[stopCount] = count;
}

export function ownOf(item: Item): i32 {
  return item.own;
}

export function startOf(item: Item): i32 {
  return starts[item.stop];
}

/** Of an unrequested leave. */
export function endOf(item: Item): i32 {
  return chargedDays[chargedBefore[startOf(item)] + item.size - 1];
}
