import { describeLocation, MONTHS, monthName } from "@leaveplan/domain";
import { quote } from "../files/refusals.ts";
import type { Field } from "../layout/fields.ts";
import { type Fact, factKey, locationOf, splitKey } from "./facts.ts";
import type { Parameters } from "./read-rules.ts";
import { describeFact, type Reading } from "./read-table.ts";

const ASSUMED_PRIORITY = 2;

type Entry = Record<string, unknown>;

/** A problem document that has yet to be validated. */
export interface Draft {
  qualifications: Entry[];
  months: Entry[];
  rules: Entry;
  employees: (Entry & { requests: { month: number }[]; fixedLeaves?: { month: number }[] })[];
}

function withoutUndefined<Fields extends Entry>(fields: Fields): Fields {
  for (const key in fields) if (fields[key] === undefined) delete fields[key];
  return fields;
}

/** A value that cannot be done without. In its absence a stand-in keeps the fault from being reported twice. */
function needed({ facts, known, report }: Reading, field: Field, first: number, second = 0): unknown {
  const fact = facts.get(field, first, second);
  if (fact?.value !== undefined) return fact.value;
  const at = locationOf(fact) ?? { sheet: facts.sourcesOf(field)[0] };
  if (!facts.has(field) || report.hasFaultAt(at)) return 0;
  const what = describeFact(field, factKey(first, second), known);
  const someFilled = (): boolean => MONTHS.some((month) => facts.get(field, first, month - 1)?.value !== undefined);
  if (fact && field === "requiredHours" && someFilled())
    report.assumed(at, `the cell with the ${what} is empty, and was taken as 0`, field);
  else report.fault(at, `the ${what} ${fact ? "must be filled in" : "must be given"}`);
  return 0;
}

function heldQualifications({ facts, known, report }: Reading): string[][] {
  const held: [index: number, fact: Fact][][] = known.employee.ids.map(() => []);
  for (const [key, fact] of facts.of("holds")) {
    const [employee, qualification] = splitKey(key);
    if (!fact.value) continue;
    held[employee].push([qualification, fact]);
    const list = facts.get("qualifications", employee);
    if (list && !(list.value as number[]).includes(qualification)) {
      const message = `two copies of the ${describeFact("holds", key, known)} disagree`;
      report.fault(
        locationOf(fact),
        `${message}: yes here, but the list at ${describeLocation(locationOf(list))} lacks it`,
      );
    }
  }
  return held.map((items) => {
    // A list in one cell keeps its order. Rows and columns may have been sorted, so their order means nothing.
    const oneCell = items.every(([, { row, column }]) => row === items[0][1].row && column === items[0][1].column);
    const indexes = items.map(([index]) => index);
    return (oneCell ? indexes : indexes.sort((first, second) => first - second)).map(
      (index) => known.qualification.ids[index],
    );
  });
}

function requestsOf(
  { facts, known, report }: Reading,
  employee: number,
  listsRequests: (fact: Fact) => boolean,
): Draft["employees"][number]["requests"] {
  const requests = [];
  for (const month of MONTHS) {
    const hours = facts.get("requestHours", employee, month - 1);
    const priority = facts.get("requestPriority", employee, month - 1);
    if (!hours?.value && !priority?.value) continue;
    if ([hours, priority].some((fact) => fact && fact.value === undefined)) continue;
    const whose = (): string => `employee ${quote(known.employee.ids[employee])} in ${monthName(month)}`;
    if (!hours?.value && !(hours && listsRequests(hours))) {
      if (hours || !listsRequests(priority!))
        report.ignored(
          locationOf(priority),
          `${whose()} has a priority but no hours, so no request was read`,
          "no hours",
        );
      else report.fault(locationOf(priority), `the request of ${whose()} has a priority but no hours`);
    } else if (priority?.value || !facts.has("requestPriority")) {
      requests.push({ month, hours: hours.value, priority: priority?.value ?? ASSUMED_PRIORITY });
    } else {
      report.fault(
        locationOf(priority ?? hours),
        `the request of ${whose()} has no priority: expected 1 (highest) to 3`,
      );
    }
  }
  return requests;
}

function fixedLeavesOf({ facts, report }: Reading, employee: number): { month: number }[] | undefined {
  if (facts.of("fixedHours").size + facts.of("fixedCarry").size === 0) return undefined;
  const leaves = MONTHS.flatMap((month) => {
    const hours = facts.get("fixedHours", employee, month - 1);
    const carry = facts.get("fixedCarry", employee, month - 1);
    if (carry && !hours) report.fault(locationOf(carry), "this fixed leave has carry hours but no hours");
    // A matrix writes 0 where there is no leave.
    const present = hours?.value || (hours?.value === 0 && carry?.value !== undefined);
    return present ? [{ month, hours: hours.value, carryHours: carry?.value ?? 0 }] : [];
  });
  return leaves.length > 0 ? leaves : undefined;
}

function firstLeaveOf({ facts, report }: Reading, employee: number): Entry | undefined {
  const [earliest, latest] = [facts.get("earliest", employee), facts.get("latest", employee)];
  if (!earliest && !latest) return undefined;
  if (!earliest) report.assumed(locationOf(latest), "the first leave has no earliest month, so January was taken");
  if (!latest) report.assumed(locationOf(earliest), "the first leave has no latest month, so December was taken");
  return { earliest: earliest?.value ?? 1, latest: latest?.value ?? 12 };
}

/** Two sheets that list requests or qualifications may differ by what one leaves out. */
function noteOneSidedFacts({ facts, known, report }: Reading): void {
  for (const field of ["holds", "requestHours", "fixedHours"] as const) {
    const sheets = facts.sourcesOf(field);
    if (sheets.length < 2) continue;
    for (const [key, fact] of facts.of(field)) {
      if (!fact.value || fact.copies >= sheets.length) continue;
      const message = `${sheets.join(" and ")} disagree: only this one gives the ${describeFact(field, key, known)}, which was used`;
      report.assumed(locationOf(fact), message, `one-sided ${field}`);
    }
  }
}

/** `listsRequests` tells a row of a list of requests, where even 0 hours is one, from a cell of a full table. */
export function assemble(reading: Reading, parameters: Parameters, listsRequests: (fact: Fact) => boolean): Draft {
  const { facts, known, report } = reading;
  const held = heldQualifications(reading);
  noteOneSidedFacts(reading);
  if (facts.of("requestHours").size > 0 && !facts.has("requestPriority")) {
    report.assumed(
      { sheet: facts.sourcesOf("requestHours")[0] },
      `no sheet gives the requests' priorities, so all were taken as ${ASSUMED_PRIORITY}`,
    );
  }
  const rules = [...parameters].filter(([name]) => name !== "nMonths" && name !== "nQuals");
  return {
    qualifications: known.qualification.ids.map((id, index) => ({
      id,
      priority: facts.get("priority", index)?.value,
      requiredHours: MONTHS.map((month) => needed(reading, "requiredHours", index, month - 1)),
    })),
    months: MONTHS.map((month) => ({
      peak: facts.get("peak", month - 1)?.value ?? false,
      maxLeaveHours: needed(reading, "maxLeaveHours", month - 1),
    })),
    rules: Object.fromEntries(rules.map(([name, { value }]) => [name, value])),
    employees: known.employee.ids.map((id, index) => {
      const value = (field: Field): unknown => facts.get(field, index)?.value;
      const refused = report.failed && report.hasFaultAt(known.employee.locate(index)!);
      return withoutUndefined({
        id,
        name: value("name"),
        seniority: value("seniority"),
        monthlyHours: refused ? 0 : needed(reading, "monthlyHours", index),
        qualifications: held[index],
        firstLeave: firstLeaveOf(reading, index),
        requests: requestsOf(reading, index, listsRequests),
        annualLeaveHours: value("annualLeaveHours"),
        blockedMonths: value("blockedMonths"),
        fixedLeaves: fixedLeavesOf(reading, index),
        previousStarts: value("previousStarts"),
      });
    }),
  };
}
