import { MONTHS_IN_YEAR } from "@leaveplan/domain";
import { IdRegister } from "../cells/id-register.ts";
import { word } from "../cells/words.ts";
import { quote, refusal } from "../files/refusals.ts";
import { type Dimension, type Field, FIELDS } from "../layout/fields.ts";
import { findLayout } from "../layout/find-layout.ts";
import { Known, type Layout, Misfit } from "../layout/layout.ts";
import { type Subject, TOPICS } from "../layout/topics.ts";
import { Report } from "../report.ts";
import { SHEETS } from "../result/layout.ts";
import type { Grid } from "../sheets/grid.ts";
import type { OpenedSheets } from "../sheets/open-sheets.ts";
import { assemble, type Draft } from "./assemble.ts";
import { checkCompleteness } from "./completeness.ts";
import { Facts } from "./facts.ts";
import { cellLocator, type Locate } from "./locate.ts";
import { type Parameters, readRules } from "./read-rules.ts";
import { type Reading, storedAs, TableReader } from "./read-table.ts";
import { registerIds } from "./row-keys.ts";
import { QUALIFICATION_LISTS, Source, STAFF_LISTS, subjectOfHeadings } from "./sheet-roles.ts";

/** A table found away from its own sheet is used only for these, and only if no sheet of its own gives them. */
const SOUGHT_ELSEWHERE = new Set<Field>([
  ...(["seniority", "monthlyHours", "earliest", "latest", "holds", "requestHours", "requestPriority"] as const),
  ...(["priority", "requiredHours", "peak", "maxLeaveHours"] as const),
]);
const MOST_SIDE_TABLES = 20;

/** Reads the sheets of a workbook, or a set of CSV files, into one draft of a problem. */
class SheetsReader {
  readonly reading: Reading;
  readonly parameters: Parameters = new Map();
  /** The sheets that list requests a row each. */
  readonly requestLists = new Set<Grid>();
  private unread: Source[];
  private readonly sideTables: { grid: Grid; subject: Subject }[] = [];
  private readonly misfits: { subject: Subject; misfit: Misfit }[] = [];
  private readonly byPosition = new Map<Dimension, string[]>();
  private readonly reordered = new Map<Dimension, string>();

  constructor(
    readonly sources: Source[],
    report: Report,
  ) {
    this.reading = {
      known: new Known(new IdRegister(), new IdRegister()),
      facts: new Facts(),
      report,
      listed: new Map(),
    };
    this.unread = [...sources];
  }

  async read(): Promise<void> {
    const { known, report } = this.reading;
    // The staff come first, so that too many are refused before anything else is parsed.
    await this.sources.find(({ subject }) => subject && STAFF_LISTS.includes(subject))?.grid();
    await this.readList(
      "qualification",
      QUALIFICATION_LISTS,
      'name the qualifications: expected a sheet "Demand" or "Quals"',
    );
    await this.readList("employee", STAFF_LISTS, 'list the staff: expected a sheet "Employees" or "PersonalLevel"');
    if (known.size("employee") === 0 || known.size("qualification") === 0) report.throwIfFailed();
    for (const source of this.unread.filter(({ named }) => named)) await this.readNamed(source);
    for (const source of this.unread.filter(({ named }) => !named)) {
      await source.guessSubject(known);
      this.readStray(await source.grid(), source.subject, "sheet");
    }
    for (let at = 0; at < this.sideTables.length; at++) {
      const { grid, subject } = this.sideTables[at];
      this.readStray(
        grid,
        at < MOST_SIDE_TABLES ? (subjectOfHeadings(grid, known) ?? subject) : undefined,
        "table at the side",
      );
    }
    this.reportMisfits();
    this.noteMixedOrders();
  }

  /** The subjects whose sheets could not be read, and whose absence therefore needs no second message. */
  get failedSubjects(): Subject[] {
    return this.misfits.map(({ subject }) => subject);
  }

  private async readList(dimension: Dimension, subjects: Subject[], purpose: string): Promise<void> {
    const { known, report } = this.reading;
    const candidates = (): Source[] =>
      subjects.flatMap((subject) => this.unread.filter((source) => source.subject === subject));
    if (candidates().length === 0) for (const source of this.unread) await source.guessSubject(known);
    const [source] = candidates();
    if (!source)
      return report.fault(
        {},
        `nothing was found to ${purpose}, among ${this.sources
          .slice(0, 20)
          .map(({ name }) => quote(name))
          .join(", ")}`,
      );
    this.unread = this.unread.filter((other) => other !== source);
    const subject = source.subject as keyof typeof TOPICS;
    const grid = await source.grid();
    const layout =
      grid.height === 0
        ? new Misfit({ sheet: source.name }, "the sheet is empty")
        : findLayout(grid, TOPICS[subject], known);
    if (layout instanceof Misfit) return report.fault(layout.at, layout.message);
    if (layout.rows.length === 0 && dimension === "employee")
      return report.fault({ sheet: source.name }, "expected at least one employee");
    if (!source.named) report.assumed({ sheet: source.name }, `this sheet was taken to list the ${dimension}s`);
    registerIds(layout, known, report);
    this.use(layout, subject);
  }

  private async readNamed(source: Source): Promise<void> {
    const { known, report } = this.reading;
    const grid = await source.grid();
    const subject = source.subject!;
    if (grid.height === 0) return report.ignored({ sheet: source.name }, "the sheet is empty");
    if (subject === "rules") return readRules(grid, this.parameters, report);
    const layout = findLayout(grid, TOPICS[subject], known);
    if (layout instanceof Misfit) this.misfits.push({ subject, misfit: layout });
    else this.use(layout, subject);
  }

  private use(layout: Layout, subject: Subject, compared?: Set<Field>): void {
    const { report } = this.reading;
    const { grid, topic, keys } = layout;
    for (const { message, ...at } of layout.ignored) report.ignored(at, message, `layout of ${grid.sheet}`);
    for (const { message, ...at } of layout.assumed) report.assumed(at, message);
    const reader = new TableReader(layout, this.reading, compared);
    reader.read();
    if (layout.beside) this.sideTables.push({ grid: layout.beside, subject });
    if (subject === "requests" && keys.month !== undefined) this.requestLists.add(grid);
    if (reader.reordered) this.reordered.set(topic.key, grid.sheet);
    if (keys[topic.key] === undefined && layout.rows.length > 0) {
      this.byPosition.set(topic.key, [...(this.byPosition.get(topic.key) ?? []), grid.sheet]);
    }
  }

  /** A helper sheet or a side table fills a gap that the named sheets leave. Otherwise it is only compared with them. */
  private readStray(grid: Grid, subject: Subject | undefined, what: string): void {
    const { known, facts, report } = this.reading;
    if (grid.height === 0) return;
    const at = what === "sheet" ? { sheet: grid.sheet } : grid.location(grid.transpose().filledColumns(0)[0], 0);
    if (subject === "rules") return this.readStrayRules(grid, what);
    const layout = subject && findLayout(grid, TOPICS[subject], known);
    if (!subject || !layout || layout instanceof Misfit || layout.values.length === 0) {
      return report.ignored(at, `this ${what} is not one of the tables that are read`);
    }
    const fields = layout.values.map(({ field }) => storedAs(field));
    const missing = fields.filter((field) => !facts.has(field) && SOUGHT_ELSEWHERE.has(field));
    if (missing.length > 0 && !this.failedSubjects.includes(subject)) {
      const labels = [...new Set(missing)].map((field) => FIELDS[field].label).join(", ");
      report.assumed(at, `this ${what} was read for what no other gives: ${labels}`);
      return this.use(layout, subject, new Set(fields.filter((field) => !missing.includes(field))));
    }
    report.ignored(at, `this ${what} was not used, only compared with the tables that were`);
    new TableReader(layout, this.reading, new Set(fields)).read();
  }

  private readStrayRules(grid: Grid, what: string): void {
    const { report } = this.reading;
    if (this.parameters.size === 0 && !this.sources.some(({ named, subject }) => named && subject === "rules")) {
      report.assumed({ sheet: grid.sheet }, `this ${what} was taken to hold the rules`);
      return readRules(grid, this.parameters, report);
    }
    report.ignored({ sheet: grid.sheet }, `this ${what} was not used, only compared with the rules that were`);
    const copy: Parameters = new Map();
    readRules(grid, copy, new Report());
    for (const [name, { value, at }] of copy) {
      const used = this.parameters.get(name)?.value ?? "the default";
      if (used !== value) report.ignored(at, `two copies of ${name} disagree: ${value} here, but ${used} was used`);
    }
  }

  private reportMisfits(): void {
    const { facts, report } = this.reading;
    for (const { subject, misfit } of this.misfits) {
      const [field] = TOPICS[subject as keyof typeof TOPICS].fields;
      const leftOver = field === undefined ? subject === "qualifications" : facts.has(field);
      if (leftOver)
        report.ignored(misfit.at, `the sheet was not read, and another gives the same facts: ${misfit.message}`);
      else report.fault(misfit.at, misfit.message);
    }
  }

  private noteMixedOrders(): void {
    for (const [dimension, sheet] of this.reordered) {
      if (dimension === "month") continue;
      const list = this.reading.known[dimension].locate(0)?.sheet;
      for (const unkeyed of this.byPosition.get(dimension) ?? []) {
        const message = `without ids, its ${dimension}s were taken in the order of ${list}, though ${sheet} has another order`;
        this.reading.report.assumed({ sheet: unkeyed }, message);
      }
    }
  }
}

function checkCounts({ known, report }: Reading, parameters: Parameters): void {
  const counts = [
    ["nMonths", MONTHS_IN_YEAR, "a plan has"],
    ["nQuals", known.size("qualification"), `${known.qualification.locate(0)?.sheet} lists`],
  ] as const;
  for (const [name, actual, source] of counts) {
    const stated = parameters.get(name);
    if (stated && stated.value !== actual)
      report.fault(stated.at, `${name} is ${stated.value}, but ${source} ${actual}`);
  }
}

export async function readSheets(
  { sheets, skipped }: OpenedSheets,
  report: Report,
): Promise<{ draft: Draft; locate: Locate }> {
  const sources = sheets.map((sheet) => new Source(sheet, report));
  const isResult = sheets.some(({ name }) => word(name) === word(SHEETS.leaves));
  if (isResult && !sources.some(({ subject }) => subject && STAFF_LISTS.includes(subject))) {
    throw refusal("this is a result workbook, not a problem: give the file that was planned from");
  }
  for (const name of skipped) report.ignored({ sheet: name }, "this file is not CSV and was not read");
  const reader = new SheetsReader(sources, report);
  await reader.read();
  const { reading, parameters, requestLists } = reader;
  checkCounts(reading, parameters);
  checkCompleteness(reading, sources, reader.failedSubjects);
  const draft = assemble(reading, parameters, ({ grid }) => requestLists.has(grid));
  return { draft, locate: cellLocator(reading, parameters, draft) };
}
