// Finds a member's best year exactly, stop by stop, among the beginnings that the outlook does not rule out.
import { discard, discardAll, Label, newLabel, selectHighest } from "./label";
import {
  CHOICE_PRICES,
  GRANT_PRICE,
  IS_GRANT,
  IS_MAIN,
  lastStartOf,
  LEAVE_PRICE,
  MAIN_PRICE,
  member,
  PEAK_PRICE,
  peakBefore,
  record,
  rules,
  worthWith,
} from "./member";
import { first, Item, itemAt, starts, stopCount } from "./menu";
import { outlookAt } from "./outlook";

export const TOLERANCE: f64 = 1e-7;
const CHOICE_BITS: i32 = 30;

/** What the best year so far is worth, or the mark that one must beat. */
export let bestValue: f64 = 0;
/** The highest ceiling of the labels that were dropped for want of room, if any were. */
export let unexplored: f64 = 0;

const labels: Label[] = [];
let arrivals = new StaticArray<Label | null>(0);
let slots = new StaticArray<i32>(0);

function root(): Label {
  const label = newLabel(null, null);
  label.left = member.days;
  // A limit that is not set is one that the days left always meet first.
  label.leaves = i32(min(member.leaves, f64(member.days)));
  label.peakDays = i32(min(member.peakDays, f64(member.days)));
  label.owed = (member.mainDays > 0 ? IS_MAIN : 0) | (member.grantBonus > 0 ? IS_GRANT : 0);
  label.value = 0;
  return label;
}

function serves(label: Label, choice: i32): bool {
  for (let step = label; step.earlier; step = step.earlier!) if (step.item!.choice === choice) return true;
  return false;
}

function choiceCreditFrom(stop: i32): f64 {
  let credit: f64 = 0;
  for (let choice = 0; choice < member.choices; choice++) {
    if (lastStartOf(choice) >= starts[stop]) credit += record[CHOICE_PRICES + choice];
  }
  return credit;
}

function appraise(label: Label, stop: i32, choiceCredit: f64): void {
  const left = label.left;
  const start = starts[stop];
  const peakAhead = i32(peakBefore[rules.periodDays]) - peakBefore[max(0, start)];
  // What cannot be used is let go, so that labels which differ only in that are one.
  label.leaves = min(label.leaves, left);
  label.peakDays = min(label.peakDays, min(left, peakAhead));
  let credit = choiceCredit + record[LEAVE_PRICE] * label.leaves + record[PEAK_PRICE] * label.peakDays;
  if (label.owed & IS_MAIN) credit -= record[MAIN_PRICE];
  if (label.owed & IS_GRANT) credit += member.grantBonus - record[GRANT_PRICE];
  label.served = 0;
  for (let step = label; step.earlier && member.choices > 0; step = step.earlier!) {
    const choice = step.item!.choice;
    if (choice < 0 || lastStartOf(choice) < start) continue;
    credit -= record[CHOICE_PRICES + choice];
    label.served |= 1 << (choice % CHOICE_BITS);
  }
  label.credit = credit;
  const lacksDays = (label.owed & IS_MAIN) !== 0 && left < member.mainDays;
  label.ceiling = lacksDays ? -Infinity : label.value + credit + outlookAt(stop, left);
}

/** Keeps the best of the labels that are alike, and only those that can still beat what has been found. */
function sift(stop: i32, width: i32): void {
  const choiceCredit = choiceCreditFrom(stop);
  const mask = (1 << (33 - clz(labels.length))) - 1;
  if (slots.length <= mask) slots = new StaticArray<i32>(mask + 1);
  for (let slot = 0; slot <= mask; slot++) slots[slot] = 0;
  let kept = 0;
  for (let at = 0; at < labels.length; at++) {
    let label = labels[at];
    appraise(label, stop, choiceCredit);
    if (label.ceiling > bestValue + TOLERANCE) {
      let slot = label.hash & mask;
      while (slots[slot] > 0 && !labels[slots[slot] - 1].isLike(label)) slot = (slot + 1) & mask;
      if (slots[slot] === 0) {
        labels[kept] = label;
        slots[slot] = ++kept;
        continue;
      }
      const rival = labels[slots[slot] - 1];
      if (label.value > rival.value) {
        labels[slots[slot] - 1] = label;
        label = rival;
      }
      if (member.choices > CHOICE_BITS && label.served !== 0) unexplored = max(unexplored, label.ceiling);
    }
    discard(label);
  }
  labels.length = kept;
  if (kept <= width) return;
  selectHighest(labels, width);
  unexplored = max(unexplored, labels[width].ceiling);
  while (labels.length > width) discard(labels.pop());
}

/** Adds each leave from the stop that could still pay. `year` takes any that is the best so far. */
function extend(label: Label, stop: i32, year: Item[]): void {
  const base = label.value + label.credit - TOLERANCE;
  for (let index = first[stop], last = first[stop + 1]; index < last; index++) {
    const item = itemAt(index);
    const rest = label.left - item.size;
    if (rest < 0 || base + item.pricedValue + outlookAt(item.next, rest) <= bestValue) continue;
    if (item.peakDays > label.peakDays || (item.choice >= 0 && serves(label, item.choice))) continue;
    const owed = label.owed & ~item.flags;
    const value = label.value + item.value + (label.owed & item.flags & IS_GRANT ? member.grantBonus : 0);
    if (!(owed & IS_MAIN) && value + worthWith(rest) > bestValue + TOLERANCE) {
      bestValue = value + worthWith(rest);
      year.length = 0;
      year.push(item);
      for (let step = label; step.earlier; step = step.earlier!) year.push(step.item!);
      year.reverse();
    }
    if (rest === 0 || label.leaves <= 1 || item.next === stopCount) continue;
    const child = newLabel(label, item);
    child.left = rest;
    child.leaves = label.leaves - 1;
    child.peakDays = label.peakDays - item.peakDays;
    child.owed = owed;
    child.value = value;
    child.following = arrivals[item.next];
    arrivals[item.next] = child;
  }
}

/** The most that any year with a leave in it can be worth. */
export function ceilingOfYear(): f64 {
  if (stopCount === 0) return -Infinity;
  discardAll();
  const label = root();
  appraise(label, 0, choiceCreditFrom(0));
  return label.ceiling;
}

/**
 * Looks for a year worth more than `least`, and ends on one worth `most`. It keeps `width` labels at a stop. True if it
 * has put one into `year`.
 */
export function searchLabels(least: f64, most: f64, width: i32, year: Item[]): bool {
  if (arrivals.length < stopCount) arrivals = new StaticArray<Label | null>(2 * stopCount);
  for (let stop = 0; stop < stopCount; stop++) arrivals[stop] = null;
  bestValue = least;
  unexplored = -Infinity;
  discardAll();
  labels.length = 0;
  labels.push(root());
  for (let stop = 0; stop < stopCount && bestValue < most - TOLERANCE; stop++) {
    for (let label = arrivals[stop]; label; label = label!.following) labels.push(label);
    if (labels.length === 0 || first[stop] === first[stop + 1]) continue;
    sift(stop, width);
    for (let at = 0; at < labels.length; at++) extend(labels[at], stop, year);
  }
  return bestValue > least;
}
