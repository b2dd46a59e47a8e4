import { describeLocation, type Location, monthName } from "@leaveplan/domain";
import { splitIdList } from "../cells/id-register.ts";
import { plainNumber } from "../cells/numbers.ts";
import { isBlank } from "../cells/words.ts";
import { quote } from "../files/refusals.ts";
import { type Dimension, type Field, FIELDS } from "../layout/fields.ts";
import type { Known, Layout, ValueColumn } from "../layout/layout.ts";
import { TOPICS } from "../layout/topics.ts";
import { Report } from "../report.ts";
import type { CellValue } from "../sheets/sheet.ts";
import { CellReader } from "./cell-values.ts";
import { type Fact, factKey, type Facts, type FactValue, locationOf, splitKey } from "./facts.ts";
import { resolveKey } from "./row-keys.ts";

export interface Reading {
  known: Known;
  facts: Facts;
  report: Report;
  /** For each sheet with a row for an employee, those who have one. */
  listed: Map<string, Set<number>>;
}

type Indexes = Partial<Record<Dimension, number>>;

/** An empty cell of these is remembered, so that a message about the missing value can point to it. */
const NEEDED = new Set<Field>(["monthlyHours", "requiredHours", "maxLeaveHours", "peak"]);

/** A list of qualifications and a table of flags are two forms of one fact. */
export function storedAs(field: Field): Field {
  return field === "qualifications" ? "holds" : field;
}

export function describeFact(field: Field, key: number, known: Known): string {
  const indexes = splitKey(key);
  const owners = FIELDS[field].by.map((dimension, at) =>
    dimension === "month" ? monthName(indexes[at] + 1) : `${dimension} ${quote(known[dimension].ids[indexes[at]])}`,
  );
  return `${FIELDS[field].label} for ${owners.join(", ")}`;
}

function shown(value: FactValue | undefined): string {
  return typeof value === "boolean" ? (value ? "yes" : "no") : Array.isArray(value) ? `[${value}]` : quote(value);
}

/** Turns a table into facts. The fields in `compared` are only checked against what other tables have given. */
export class TableReader {
  private readonly readers = new Map<Field, CellReader>();
  /** Whether the rows name their owners in another order than the table that lists them. */
  reordered = false;

  constructor(
    private readonly layout: Layout,
    private readonly reading: Reading,
    private readonly compared: ReadonlySet<Field> = new Set(),
  ) {}

  read(): void {
    const { grid, topic, rows, keys, values } = this.layout;
    const { known, facts } = this.reading;
    const used = values.filter(({ field }) => !this.compared.has(storedAs(field)));
    for (const { field } of used) facts.addSource(storedAs(field), grid.sheet);
    const report = used.length > 0 || values.length === 0 ? this.reading.report : new Report();
    const keyColumns = Object.entries(keys) as [Dimension, number][];
    const listsLeave = keys.month !== undefined && (topic === TOPICS.requests || topic === TOPICS.fixedLeaves);
    const listed = new Set<number>();
    const rowEach = keys.employee !== undefined && keyColumns.length === 1;
    if (rowEach && used.some(({ field }) => field !== "qualifications")) this.reading.listed.set(grid.sheet, listed);
    rows.forEach((row, position) => {
      // A row whose id was refused would only add faults that follow from that one.
      if (report.failed && keyColumns.some(([, column]) => report.hasFaultAt(grid.location(row, column)))) return;
      const indexes: Indexes = { [topic.key]: position };
      for (const [dimension, column] of keyColumns) {
        indexes[dimension] = resolveKey(
          dimension,
          grid.at(row, column),
          () => grid.location(row, column),
          known,
          report,
        );
      }
      if (keyColumns.some(([dimension]) => indexes[dimension] === undefined)) return;
      this.reordered ||=
        indexes[topic.key] !== position && keyColumns.length === 1 && rows.length === known.size(topic.key);
      if (rowEach) listed.add(indexes.employee!);
      if (listsLeave && values.every(({ column }) => isBlank(grid.at(row, column)))) {
        report.ignored(grid.location(row, values[0].column), "this row gives no hours, and was not read");
      }
      for (const value of values) this.readCell(row, value, indexes);
    });
  }

  private readCell(row: number, { column, field, across }: ValueColumn, indexes: Indexes): void {
    const { grid } = this.layout;
    const { by, kind } = FIELDS[field];
    const cell = grid.at(row, column);
    const key = factKey(indexes[by[0]]!, across ?? (by.length > 1 ? indexes[by[1]] : 0));
    if (cell === undefined || (kind !== "text" && isBlank(cell))) {
      if (NEEDED.has(field)) this.put(field, key, undefined, row, column);
    } else if (kind === "idList") {
      this.readList(cell, indexes.employee!, row, column);
    } else if (typeof cell === "number" && kind === "whole" && Number.isInteger(cell)) {
      this.put(field, key, cell, row, column);
    } else {
      const value = this.readerOf(field).read(cell, () => grid.location(row, column));
      this.put(field, key, value, row, column);
    }
  }

  private readList(cell: CellValue, employee: number, row: number, column: number): void {
    const { known } = this.reading;
    const none =
      known.qualification.find(cell) === undefined && (plainNumber(cell) === 0 || /^(none|нет)$/i.test(String(cell)));
    const at = (): Location => this.layout.grid.location(row, column);
    const held = (none ? [] : splitIdList(cell, known.qualification))
      .map((id) => resolveKey("qualification", id, at, known, this.reportFor("holds")))
      .filter((index) => index !== undefined);
    for (const qualification of held) this.put("holds", factKey(employee, qualification), true, row, column);
    // Beside the employee's other facts the list is complete; in a table of pairs each row adds to it.
    if (this.layout.topic === TOPICS.holders || this.compared.has("holds")) return;
    this.put(
      "qualifications",
      factKey(employee),
      held.toSorted((first, second) => first - second),
      row,
      column,
    );
  }

  private reportFor(field: Field): Report {
    return this.compared.has(field) ? new Report() : this.reading.report;
  }

  private readerOf(field: Field): CellReader {
    const { grid, rows, values } = this.layout;
    const neighbours = (): (CellValue | undefined)[] =>
      values.flatMap((value) => (value.field === field ? rows.map((row) => grid.at(row, value.column)) : []));
    if (!this.readers.has(field))
      this.readers.set(field, new CellReader(FIELDS[field], this.reportFor(field), neighbours));
    return this.readers.get(field)!;
  }

  private put(field: Field, key: number, value: FactValue | undefined, row: number, column: number): void {
    const { grid } = this.layout;
    const facts = this.reading.facts.of(field);
    const earlier = facts.get(key);
    const fact: Fact = { value, grid, row, column, copies: 1 };
    if (this.compared.has(field)) this.compare(field, key, fact, earlier);
    else if (earlier?.value === undefined) facts.set(key, fact);
    else if (value !== undefined) this.reconcile(field, key, fact, earlier);
  }

  private reconcile(field: Field, key: number, fact: Fact, earlier: Fact): void {
    const { known, report } = this.reading;
    if (String(fact.value) !== String(earlier.value)) {
      const there = `${shown(earlier.value)} at ${describeLocation(locationOf(earlier))}`;
      const values =
        field === "qualifications"
          ? `another list at ${describeLocation(locationOf(earlier))}`
          : `${shown(fact.value)} here, but ${there}`;
      report.fault(locationOf(fact), `two copies of the ${describeFact(field, key, known)} disagree: ${values}`);
    } else if (earlier.grid !== fact.grid) {
      earlier.copies++;
    } else if (FIELDS[field].by[1] === "month" && earlier.row !== fact.row && fact.value !== 0) {
      const message = `this repeats ${describeLocation(locationOf(earlier))}, and was counted once, not added to it`;
      report.ignored(locationOf(fact), message, "repeated row");
    }
  }

  private compare(field: Field, key: number, fact: Fact, used: Fact | undefined): void {
    if (fact.value === undefined || String(fact.value) === String(used?.value) || (!fact.value && !used?.value)) return;
    const kept = used
      ? `${shown(used.value ?? 0)} at ${describeLocation(locationOf(used))}, which was used`
      : "none in the table that was used";
    const message = `two copies of the ${describeFact(field, key, this.reading.known)} disagree: ${shown(fact.value)} here, but ${kept}`;
    this.reading.report.ignored(locationOf(fact), message, `copy of ${field} in ${fact.grid.sheet}`);
  }
}
