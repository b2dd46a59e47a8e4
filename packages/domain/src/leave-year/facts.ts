import { message } from "@leaveplan/messages";
import { type Fault, faultAt, InputError, type Location } from "../common/input-error.ts";
import { datedEmployeeFaults, knownIdsOf, NO_ENTITLEMENT } from "../dated/documents/parse-problem.ts";
import type { DatedEmployee } from "../dated/documents/problem.ts";
import { addressSchema, type EmployeePatch } from "./documents/staff.ts";
import type { Workplace } from "./member.ts";

/** Stored JSON does not keep the order of its keys. */
function canonical(value: unknown): string | undefined {
  return JSON.stringify(value, (_, part) =>
    part && typeof part === "object" && !Array.isArray(part)
      ? Object.fromEntries(
          Object.keys(part)
            .sort()
            .map((key) => [key, part[key]]),
        )
      : part,
  );
}

export function changedFields<Facts extends object>(before: Facts, after: Facts): string[] {
  const keys = new Set([...Object.keys(before), ...Object.keys(after)]) as Set<keyof Facts & string>;
  return [...keys].filter((key) => before[key] !== after[key] && canonical(before[key]) !== canonical(after[key]));
}

/** The form in which addresses are compared; null for one to which nothing can be sent. */
export function mailboxOf(email: string | null | undefined): string | null {
  return email ? (addressSchema.safeParse(email).data?.toLowerCase() ?? null) : null;
}

/** Null clears a field, and a week or a rota takes the place of the other. */
export function withFacts(employee: DatedEmployee, facts: Omit<EmployeePatch, "manages" | "language">): DatedEmployee {
  const pattern = facts.week || facts.rota ? { week: null, rota: null } : {};
  const fields = Object.entries({ ...employee, ...pattern, ...facts });
  return Object.fromEntries(fields.filter(([, value]) => value !== null && value !== undefined)) as DatedEmployee;
}

export function unknownGroups({ frame }: Workplace, manages: string[], at: Location): Fault[] {
  const unknown = manages.filter((id) => !frame.groups.some((group) => group.id === id));
  return unknown.map((id) => faultAt(at, message("years.fault.noSuchGroup", { id })));
}

/** Throws an `InputError` unless the employee could stand in the year's problem. */
export function requireValid(workplace: Workplace, employee: DatedEmployee, manages: string[]): void {
  const hasEntitlement = (employee.annualLeaveDays ?? workplace.frame.rules.annualLeaveDays ?? null) !== null;
  const faults = [
    ...datedEmployeeFaults(employee, [], knownIdsOf(workplace.frame)),
    ...unknownGroups(workplace, manages, { path: "manages" }),
    ...(hasEntitlement ? [] : [faultAt({ path: "annualLeaveDays" }, NO_ENTITLEMENT)]),
  ];
  if (faults.length > 0) throw new InputError(faults);
}
