import { Item } from "./menu";

/** The first leaves of a year, as the last of them and the label before it. */
export class Label {
  earlier: Label | null = null;
  item: Item | null = null;
  /** The next in the list that it waits in. */
  following: Label | null = null;
  isParent: bool = false;
  left: i32 = 0;
  leaves: i32 = 0;
  peakDays: i32 = 0;
  /** `IS_MAIN` and `IS_GRANT`, for what is still to come. */
  owed: i32 = 0;
  /** The choices that it has served and that come up again, as bits. */
  served: i32 = 0;
  value: f64 = 0;
  /** The most that the side prices and the bonus for a first grant can still add. */
  credit: f64 = 0;
  /** No year that begins so is worth more. */
  ceiling: f64 = 0;

  get hash(): i32 {
    const state = (this.left << 18) ^ (this.leaves << 10) ^ (this.peakDays << 2) ^ this.owed;
    return ((this.served * 0x85ebca6b + state) * 0x9e3779b1) >>> 12;
  }

  isLike(other: Label): bool {
    return (
      this.left === other.left &&
      this.leaves === other.leaves &&
      this.peakDays === other.peakDays &&
      this.owed === other.owed &&
      this.served === other.served
    );
  }
}

// The kernel collects no garbage, so labels are used again.
const made: Label[] = [];
let used: i32 = 0;
let spare: Label | null = null;

export function newLabel(earlier: Label | null, item: Item | null): Label {
  let label = spare;
  if (label) spare = label.following;
  else {
    if (used === made.length) made.push(new Label());
    label = made[used++];
  }
  label.earlier = earlier;
  label.item = item;
  label.isParent = false;
  if (earlier) earlier.isParent = true;
  return label;
}

export function discard(label: Label): void {
  if (label.isParent) return;
  label.following = spare;
  spare = label;
}

export function discardAll(): void {
  used = 0;
  spare = null;
}

/** Puts the `count` highest ceilings first, and the next highest after them. */
export function selectHighest(labels: Label[], count: i32): void {
  for (let low = 0, high = labels.length - 1; low < high;) {
    const pivot = labels[count].ceiling;
    let up = low;
    let down = high;
    while (up <= down) {
      while (labels[up].ceiling > pivot) up++;
      while (labels[down].ceiling < pivot) down--;
      if (up > down) break;
      const swapped = labels[up];
      labels[up++] = labels[down];
      labels[down--] = swapped;
    }
    if (down < count) low = up;
    if (count < up) high = down;
  }
}
