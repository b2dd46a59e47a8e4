export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

export function keysOf<Key extends string>(record: Record<Key, unknown>): Key[] {
  return Object.keys(record) as Key[];
}
