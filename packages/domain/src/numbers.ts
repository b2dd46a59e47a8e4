export function sum(values: readonly number[]): number {
  let total = 0;
  for (const value of values) total += value;
  return total;
}

export function sumOf<Item>(items: readonly Item[], valueOf: (item: Item) => number): number {
  let total = 0;
  for (const item of items) total += valueOf(item);
  return total;
}

/** Drops the noise of binary arithmetic, so that 0.1 + 0.2 is stored and shown as 0.3. */
export function tidy(value: number): number {
  return Number(value.toFixed(9)) + 0;
}
