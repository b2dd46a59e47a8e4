// A list of addresses and managers: a CSV file, or rows pasted from a spreadsheet.
import { type Fault, faultAt, InputError, type Location } from "@leaveplan/domain/common";
import { type Contact, mailboxOf, staffLanguageSchema } from "@leaveplan/domain/leave-year";
import { message } from "@leaveplan/messages";
import { fileKind } from "../common/bytes/file-kind.ts";
import { checkUploadSize, quote, refusal } from "../common/bytes/refusals.ts";
import { IdRegister, splitIdList } from "../common/cells/id-register.ts";
import { dictionary, isBlank, word } from "../common/cells/words.ts";
import { Separators } from "../common/sheets/csv-dialect.ts";
import { Grid, range } from "../common/sheets/grid.ts";
import { readCsv } from "../common/sheets/read-csv.ts";
import { CellBudget, CellList } from "../common/sheets/sheet.ts";
import { fromLiteral } from "../common/tables/literal-text.ts";

type Column = "id" | "name" | "email" | "manages" | "language";

const HEADINGS = dictionary<Column>({
  id: "id, employee, employee id, номер, табельный номер, сотрудник",
  name: "name, имя, фио",
  email: "email, e-mail, address, почта, эл. почта, адрес",
  manages: "manages, руководит",
  language: "language, язык",
});

function columnsOf(grid: Grid): Map<Column, number> {
  const columns = new Map<Column, number>();
  for (const index of range(0, grid.width)) {
    const column = HEADINGS.get(word(grid.at(0, index)));
    if (!column || columns.has(column)) {
      throw refusal(message("years.fault.heading", { heading: quote(grid.at(0, index) ?? "") }), {
        cell: grid.location(0, index).cell,
      });
    }
    columns.set(column, index);
  }
  if (!columns.has("id") || grid.height < 2) throw refusal(message("years.fault.noContacts"));
  return columns;
}

/** An empty cell changes nothing, and a dash clears. `groups` are the ids that `manages` may list. */
export function readContacts(bytes: Uint8Array, groups: string[]): Contact[] {
  checkUploadSize(bytes.length);
  if (fileKind(bytes, "contacts.csv") !== "text") throw refusal(message("years.fault.noContacts"));
  const grid = Grid.of(readCsv(bytes, new CellList("", new CellBudget()), new Separators()));
  const columns = columnsOf(grid);
  const known = new IdRegister();
  for (const id of groups) known.add(id);

  const faults: Fault[] = [];
  const seen = new Set<string>();
  const contacts = range(1, grid.height).map((row): Contact => {
    const at = (column: Column): Location => ({ cell: grid.location(row, columns.get(column)!).cell });
    const cell = (column: Column): string | null | undefined => {
      const value = columns.has(column) ? grid.at(row, columns.get(column)!) : undefined;
      if (value === undefined) return undefined;
      return isBlank(value) ? null : String(value);
    };
    const [employeeId, email, manages] = [fromLiteral(cell("id") ?? ""), cell("email"), cell("manages")];
    const language = staffLanguageSchema.nullish().safeParse(cell("language")?.toLowerCase() ?? cell("language"));
    if (seen.has(employeeId)) faults.push(faultAt(at("id"), message("years.fault.listedTwice", { id: employeeId })));
    if (email && !mailboxOf(email)) faults.push(faultAt(at("email"), message("staff.refused.address")));
    if (!language.success)
      faults.push(faultAt(at("language"), message("years.fault.language", { languages: staffLanguageSchema.options })));
    seen.add(employeeId);
    const managed = manages ? splitIdList(manages, known).map((id) => groups[known.find(id) ?? -1] ?? id) : [];
    return {
      employeeId,
      at: at("id"),
      email,
      manages: manages === undefined ? undefined : managed,
      language: language.data,
    };
  });
  if (faults.length > 0) throw new InputError(faults);
  return contacts;
}
