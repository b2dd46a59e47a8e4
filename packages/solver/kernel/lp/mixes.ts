// The years that each member holds in part, and the moves of weight between them.
import { addLoad, moveCentres, prices, slopeOf } from "./row-prices";
import { Runs } from "./runs";

/** The sweeps between look only at those who hold several years, and only at these. */
const SWEEPS_A_FULL_ONE: i32 = 3;

class Column {
  score: f64 = 0;
  weight: f64 = 0;
  /** Whether it had weight after the last full sweep. */
  isInUse: bool = false;
  rows: Runs = new Runs();
  following: Column | null = null;
}

/** By member, the first of their columns. */
let mixes = new StaticArray<Column | null>(0);
/** Where the caller writes a column's rows, or an order of members. */
let list = new StaticArray<i32>(0);

// The kernel collects no garbage, so columns are used again.
const made: Column[] = [];
let used: i32 = 0;

export function reserveList(length: i32): StaticArray<i32> {
  if (list.length < length) list = new StaticArray<i32>(2 * length);
  return list;
}

export function startMixes(members: i32): void {
  if (mixes.length < members) mixes = new StaticArray<Column | null>(2 * members);
  for (let member = 0; member < members; member++) mixes[member] = null;
  used = 0;
}

export function addColumn(member: i32, score: f64, rowCount: i32): Column {
  if (used === made.length) made.push(new Column());
  const column = made[used++];
  column.score = score;
  column.weight = 0;
  column.rows.length = 0;
  for (let at = 0; at < rowCount; at++) column.rows.add(list[at]);
  column.following = mixes[member];
  mixes[member] = column;
  return column;
}

export function dropColumn(member: i32, column: Column): void {
  if (mixes[member] === column) mixes[member] = column.following;
  for (let other = mixes[member]; other; other = other!.following) {
    if (other.following === column) other.following = column.following;
  }
}

export function weightOf(column: Column): f64 {
  return column.weight;
}

export function valueOf(column: Column): f64 {
  return column.score - column.rows.sumOf(prices);
}

export function shift(column: Column, change: f64): void {
  if (change === 0) return;
  column.weight += change;
  addLoad(column.rows, change);
}

const gained = new Runs();
const lost = new Runs();

/** Moves weight from a member's worst year to their best, until the prices make the two equal. */
export function balance(member: i32, amongAll: bool): void {
  const head = mixes[member]!;
  if (!head.following) return;
  let best = head;
  let worst = head;
  let most: f64 = -Infinity;
  let least: f64 = Infinity;
  for (let column: Column | null = head; column; column = column.following) {
    if (!amongAll && !column.isInUse) continue;
    const value = valueOf(column);
    if (value > most) {
      most = value;
      best = column;
    }
    if (value < least && column.weight > 0) {
      least = value;
      worst = column;
    }
  }
  if (most - least < 1e-9) return;
  gained.setToDifference(best.rows, worst.rows);
  lost.setToDifference(worst.rows, best.rows);
  const moved = min(worst.weight, (most - least) / (slopeOf(gained, worst.weight) + slopeOf(lost, 0)));
  worst.weight -= moved;
  best.weight += moved;
  addLoad(lost, -moved);
  addLoad(gained, moved);
}

/** Marks the member's years in use, and says whether there are several. */
function isMixed(member: i32): bool {
  let count = 0;
  for (let column = mixes[member]; column; column = column!.following) {
    column.isInUse = column.weight > 0;
    if (column.isInUse) count++;
  }
  return count > 1;
}

const mixed: i32[] = [];

export function settle(sweeps: i32, members: i32): void {
  for (let sweep = 0; sweep < sweeps; sweep++) {
    if (sweep % SWEEPS_A_FULL_ONE === 0) {
      mixed.length = 0;
      for (let at = 0; at < members; at++) {
        balance(list[at], true);
        if (isMixed(list[at])) mixed.push(list[at]);
      }
    } else {
      for (let at = 0; at < mixed.length; at++) balance(mixed[at], false);
    }
    moveCentres();
  }
}
