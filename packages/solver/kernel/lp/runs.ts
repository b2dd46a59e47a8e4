/** Rows, as unbroken runs in order. A leave's days are neighbouring rows of each quota, so there are few. */
export class Runs {
  /** Each run's first row, and the row after its last. */
  edges: StaticArray<i32> = new StaticArray<i32>(8);
  length: i32 = 0;

  push(from: i32, to: i32): void {
    if (this.length === this.edges.length) {
      const more = new StaticArray<i32>(2 * this.length);
      for (let at = 0; at < this.length; at++) more[at] = this.edges[at];
      this.edges = more;
    }
    this.edges[this.length++] = from;
    this.edges[this.length++] = to;
  }

  /** Rows may come in any order, but none twice. */
  add(row: i32): void {
    let at = this.length;
    while (at > 0 && this.edges[at - 2] > row) at -= 2;
    if (at > 0 && this.edges[at - 1] === row) {
      this.edges[at - 1] = row + 1;
      return;
    }
    this.push(0, 0);
    const edges = this.edges;
    for (let later = this.length - 1; later > at + 1; later--) edges[later] = edges[later - 2];
    edges[at] = row;
    edges[at + 1] = row + 1;
  }

  /** Becomes the rows of `some` that are not in `others`. */
  setToDifference(some: Runs, others: Runs): void {
    this.length = 0;
    for (let at = 0, other = 0; at < some.length; at += 2) {
      let from = some.edges[at];
      const to = some.edges[at + 1];
      for (; other < others.length && others.edges[other] < to; other += 2) {
        if (others.edges[other] > from) this.push(from, others.edges[other]);
        from = max(from, others.edges[other + 1]);
        if (from > to) break;
      }
      if (from < to) this.push(from, to);
    }
  }

  sumOf(byRow: StaticArray<f64>): f64 {
    const edges = this.edges;
    let pairs = f64x2.splat(0);
    let others = pairs;
    let total: f64 = 0;
    for (let at = 0, length = this.length; at < length; at += 2) {
      let place = changetype<usize>(byRow) + 8 * edges[at];
      const end = changetype<usize>(byRow) + 8 * edges[at + 1];
      for (; place + 32 <= end; place += 32) {
        pairs = f64x2.add(pairs, v128.load(place));
        others = f64x2.add(others, v128.load(place, 16));
      }
      for (; place < end; place += 8) total += load<f64>(place);
    }
    pairs = f64x2.add(pairs, others);
    return total + f64x2.extract_lane(pairs, 0) + f64x2.extract_lane(pairs, 1);
  }
}
