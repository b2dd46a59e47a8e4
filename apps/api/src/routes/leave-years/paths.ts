import { atDesk, type Database, type Desk } from "@leaveplan/store";
import type { Call } from "../../http/route.ts";

export const YEAR = "/v1/leave-years/{id}";
export const EMPLOYEE = `${YEAR}/staff/{employeeId}`;

/** A handler that changes the year in its path, under that year's lock. */
export function changing<Query, Body, Answer>(
  database: Database,
  change: (desk: Desk, call: Call<Query, Body>) => Promise<Answer>,
): (call: Call<Query, Body>) => Promise<Answer> {
  return (call) => atDesk(database, call.params.id, call.actor, (desk) => change(desk, call));
}
