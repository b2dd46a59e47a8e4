// The best that the rest of a year can add, by stop and days left, with every rule but the days priced.
import { chargedBefore, member, worthWith } from "./member";
import { first, Item, itemAt, starts, stopCount } from "./menu";

/** Entries are found this many at a time. As many of −∞ stand before each row, so that no item needs a ragged edge. */
const BLOCK: i32 = 8;

let table = new StaticArray<f64>(0);
let stride: i32 = 0;

export function outlookAt(stop: i32, daysLeft: i32): f64 {
  return table[stop * stride + BLOCK + daysLeft];
}

export function fillOutlook(): void {
  stride = BLOCK + ((member.days + BLOCK) & -BLOCK);
  if (table.length < (stopCount + 1) * stride) table = new StaticArray<f64>(2 * (stopCount + 1) * stride);
  for (let left = -BLOCK; left < stride - BLOCK; left++) {
    table[stopCount * stride + BLOCK + left] = left < 0 || left > member.days ? -Infinity : worthWith(left);
  }
  for (let stop = stopCount - 1; stop >= 0; stop--) {
    for (let pad = 0; pad < BLOCK; pad++) table[stop * stride + pad] = -Infinity;
    // Nobody has used more days than have passed, so the entries below are never asked for.
    const fewest = max(0, member.days - chargedBefore[max(0, starts[stop])]);
    for (let left = fewest & -BLOCK; left <= member.days; left += BLOCK) fillBlock(stop, left);
  }
}

function fillBlock(stop: i32, left: i32): void {
  const rowBytes = usize(8 * stride);
  const inFirstRow = changetype<usize>(table) + 8 * (BLOCK + left);
  const at = inFirstRow + rowBytes * stop;
  let firstPair = v128.load(at + rowBytes);
  let secondPair = v128.load(at + rowBytes, 16);
  let thirdPair = v128.load(at + rowBytes, 32);
  let fourthPair = v128.load(at + rowBytes, 48);
  for (let index = first[stop], last = first[stop + 1]; index < last; index++) {
    const item = itemAt(index);
    if (item.size >= left + BLOCK) continue;
    const value = f64x2.splat(item.pricedValue);
    const from = inFirstRow + rowBytes * item.next - 8 * item.size;
    firstPair = f64x2.pmax(firstPair, f64x2.add(value, v128.load(from)));
    secondPair = f64x2.pmax(secondPair, f64x2.add(value, v128.load(from, 16)));
    thirdPair = f64x2.pmax(thirdPair, f64x2.add(value, v128.load(from, 32)));
    fourthPair = f64x2.pmax(fourthPair, f64x2.add(value, v128.load(from, 48)));
  }
  v128.store(at, firstPair);
  v128.store(at, secondPair, 16);
  v128.store(at, thirdPair, 32);
  v128.store(at, fourthPair, 48);
}

/** Lists the items of a year that reaches the table's best. */
export function listBestItems(year: Item[]): void {
  year.length = 0;
  for (let stop = 0, left = member.days; stop < stopCount;) {
    const best = outlookAt(stop, left);
    if (best === outlookAt(stop + 1, left)) {
      stop++;
      continue;
    }
    let index = first[stop];
    let item = itemAt(index);
    while (item.size > left || item.pricedValue + outlookAt(item.next, left - item.size) !== best)
      item = itemAt(++index);
    year.push(item);
    left -= item.size;
    stop = item.next;
  }
}

/** By stop and days left, the best that the earlier part of a year can add. */
let earlier = new StaticArray<f64>(0);

/** Lists the items that are in some year whose priced value is at least `least`. */
export function listItemsReaching(least: f64, reaching: Item[]): void {
  const width = member.days + 1;
  if (earlier.length < table.length) earlier = new StaticArray<f64>(table.length);
  earlier.fill(-Infinity, 0, (stopCount + 1) * width);
  earlier[member.days] = 0;
  reaching.length = 0;
  for (let stop = 0; stop < stopCount; stop++) {
    for (let index = first[stop]; index < first[stop + 1]; index++) {
      const item = itemAt(index);
      let best: f64 = -Infinity;
      for (let left = item.size; left < width; left++) {
        const value = earlier[stop * width + left] + item.pricedValue;
        const arrival = item.next * width + left - item.size;
        earlier[arrival] = max(earlier[arrival], value);
        best = max(best, value + outlookAt(item.next, left - item.size));
      }
      if (best >= least) reaching.push(item);
    }
    for (let at = stop * width; at < (stop + 1) * width; at++)
      earlier[at + width] = max(earlier[at + width], earlier[at]);
  }
}
