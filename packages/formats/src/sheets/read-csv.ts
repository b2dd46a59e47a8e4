import { CsvError, parse } from "csv-parse/sync";
import { decodeText, guessedEncodingNote } from "../files/decode-text.ts";
import { refusal } from "../files/refusals.ts";
import { RowLengths, type Separators } from "./csv-dialect.ts";
import { cellName, type CellList } from "./sheet.ts";

const LONGEST_ROW = 4 * 1024 * 1024;

/** Undoes the two ways in which a CSV file keeps text from being taken as a number or a formula. */
function plainText(field: string): string {
  if (field[0] === "=") return /^="([^"]*)"$/.exec(field)?.[1] ?? field;
  return field[0] === "'" && /^'+[=+\-@]/.test(field) ? field.slice(1) : field;
}

export function readCsv(
  bytes: Uint8Array,
  cells: CellList,
  separators: Separators,
  watch?: (rows: number) => void,
): CellList {
  const decoded = decodeText(bytes, cells.sheet);
  if (decoded.guessed) cells.assumptions.push(guessedEncodingNote(decoded.guessed));
  const declared = /^"?sep=([^\r\n"])"?[^\r\n]*(?:\r\n?|\n)/i.exec(decoded.text);
  // DOS programs end a file with a control character.
  const text = decoded.text.slice(declared?.[0].length ?? 0).replace(/\p{Cc}$/u, "");
  const delimiter = declared?.[1] ?? separators.of(text);
  const lengths = new RowLengths();
  let row = 0;
  try {
    parse(text, {
      delimiter,
      record_delimiter: ["\r\n", "\n", "\r"],
      relax_column_count: true,
      relax_quotes: true,
      ltrim: true,
      max_record_size: LONGEST_ROW,
      on_record: (fields: string[]) => {
        fields.forEach((field, column) => cells.add(row, column, plainText(field)));
        lengths.add(row++, fields);
        watch?.(cells.filledRows);
        return null;
      },
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const cause = error.code === "CSV_MAX_RECORD_SIZE" ? "the row is far too long" : "a quote is not closed";
    throw refusal(`not readable as CSV: ${cause}`, {
      sheet: cells.sheet,
      cell: cellName(row, Number(error.index) || 0),
    });
  }
  const overlong = delimiter === "," ? lengths.firstOverlong() : undefined;
  if (overlong) {
    const at = { sheet: cells.sheet, cell: cellName(overlong.row, overlong.column) };
    throw refusal("this row has more fields than the others: put a number that has a comma in double quotes", at);
  }
  return cells;
}
