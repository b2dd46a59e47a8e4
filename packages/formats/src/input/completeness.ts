import { count, quote } from "../files/refusals.ts";
import type { Field } from "../layout/fields.ts";
import { type Subject, TOPICS } from "../layout/topics.ts";
import type { Reading } from "./read-table.ts";
import type { Source } from "./sheet-roles.ts";

const NEEDED: [Field, string][] = [
  ["monthlyHours", 'the monthly hours: expected a column "Monthly hours" beside the staff, or a sheet "MaxFly"'],
  [
    "holds",
    'who holds which qualification: expected a column "Qualifications" beside the staff, or a sheet "Qualified"',
  ],
  ["requiredHours", 'the hours required in each month: expected a sheet "Demand" or "RequiredPersonal"'],
  ["peak", 'the peak months: expected a sheet "Months" with a column "Peak"'],
  ["maxLeaveHours", 'the most leave in each month: expected a sheet "Months" with a column "Max leave hours"'],
];

/** The organisers' workbook always has these, so the lack of one is more likely a loss than a choice. */
const USUAL: [Field, string][] = [
  ["seniority", "no sheet gives seniority, so it was taken as 0"],
  ["earliest", 'no sheet "Starts" was found, so a first leave may start from January'],
  ["latest", 'no sheet "maxStarts" was found, so a first leave may start up to December'],
  ["priority", 'no sheet "QualLevels" was found, so all qualifications have priority 1'],
];

/** A sheet of its own that has rows for only some of the staff. */
function noteMissingRows({ facts, known, report, listed }: Reading): void {
  for (const [sheet, present] of listed) {
    const absent = known.employee.ids.filter((_, index) => !present.has(index));
    if (absent.length === 0 || facts.sourcesOf("monthlyHours").includes(sheet)) continue;
    const others = absent.length > 1 ? ` and ${count(absent.length - 1)} more` : "";
    report.assumed(
      { sheet },
      `there is no row for employee ${quote(absent[0])}${others}, so nothing here applies to them`,
    );
  }
}

/** Reports the tables that are missing: as a fault where no plan can do without, and otherwise as an assumption. */
export function checkCompleteness(reading: Reading, sources: Source[], failed: Subject[]): void {
  const { facts, known, report } = reading;
  const excused = (field: Field): boolean =>
    facts.has(field) || failed.some((subject) => subject !== "rules" && TOPICS[subject].fields.includes(field));
  for (const [field, what] of NEEDED) {
    const moot = known.size("qualification") === 0 && (field === "holds" || field === "requiredHours");
    if (!excused(field) && !moot) report.fault({}, `nothing gives ${what}`);
  }
  const present = (subject: Subject): boolean => sources.some((source) => source.subject === subject);
  if (!excused("requestHours"))
    report.assumed({}, 'no sheet "Requests" or "RestReq" was found, so there are no requests');
  if (!present("rules")) report.assumed({}, 'no sheet "Rules" or "params" was found, so the default rules hold');
  if (present("seniority")) for (const [field, message] of USUAL) if (!excused(field)) report.assumed({}, message);
  noteMissingRows(reading);
}
