import { useCallback, useState } from "react";

/** `tab` lasts through a reload; `device` lasts until it is removed. */
export type Lifetime = "tab" | "device";

const storageFor = (lifetime: Lifetime): Storage => (lifetime === "tab" ? sessionStorage : localStorage);

export function readStored<Value>(lifetime: Lifetime, key: string): Value | undefined {
  try {
    return JSON.parse(storageFor(lifetime).getItem(`leaveplan.${key}`) ?? "null") ?? undefined;
  } catch {
    return undefined;
  }
}

export function writeStored(lifetime: Lifetime, key: string, value: unknown): void {
  try {
    if (value === undefined) storageFor(lifetime).removeItem(`leaveplan.${key}`);
    else storageFor(lifetime).setItem(`leaveplan.${key}`, JSON.stringify(value));
  } catch {
    // Storage may be full or switched off. The page still works, but forgets on reload.
  }
}

/** State that survives a reload. `key` must not change while the component is mounted. */
export function useStoredState<Value>(
  lifetime: Lifetime,
  key: string,
  initial: () => Value,
): [Value, (value: Value) => void] {
  const [value, setValue] = useState(() => readStored<Value>(lifetime, key) ?? initial());
  const store = useCallback(
    (next: Value) => {
      writeStored(lifetime, key, next);
      setValue(next);
    },
    [lifetime, key],
  );
  return [value, store];
}
