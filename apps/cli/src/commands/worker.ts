import { becomeRole } from "../stack/become-role.ts";

export function run({ threads }: { threads?: number }): Promise<void> {
  return becomeRole("worker", threads === undefined ? {} : { LEAVEPLAN_THREADS: String(threads) });
}
