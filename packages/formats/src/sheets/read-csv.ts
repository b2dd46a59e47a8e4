import { CsvError, parse } from "csv-parse/sync";
import { decodeText, guessedEncodingNote } from "../files/decode-text.ts";
import { refusal } from "../files/refusals.ts";
import { cellName, type CellList } from "./sheet.ts";

const SEPARATORS = ["\t", ";", "|", ","];
const LINES_SAMPLED = 50;
const LONGEST_ROW = 4 * 1024 * 1024;

/** The mark that stands, outside quotes, on the most lines. A comma loses a tie, since it may be a decimal comma. */
function separatorOf(text: string): string {
  const lines = text
    .slice(0, 2 * LONGEST_ROW)
    .replace(/"[^"]*"/g, "x")
    .split(/[\r\n]+/, LINES_SAMPLED)
    .filter((line) => line.trim() !== "")
    // Spaces and tabs beside another separator are stray.
    .map((line) => (/^[^\t]*\t[,;]/.test(line) ? line.replaceAll("\t", "") : line));
  const linesWith = (mark: string): number => lines.filter((line) => line.includes(mark)).length;
  const most = Math.max(...SEPARATORS.map(linesWith));
  return SEPARATORS.find((mark) => linesWith(mark) > 0 && linesWith(mark) >= 0.6 * most) ?? ",";
}

/** Undoes the two ways in which a CSV file keeps text from being taken as a number or a formula. */
function plainText(field: string): string {
  if (field[0] === "=") return /^="([^"]*)"$/.exec(field)?.[1] ?? field;
  return field[0] === "'" && /^'+[=+\-@]/.test(field) ? field.slice(1) : field;
}

export function readCsv(bytes: Uint8Array, cells: CellList, watch?: (rows: number) => void): CellList {
  const decoded = decodeText(bytes, cells.sheet);
  if (decoded.guessed) cells.assumptions.push(guessedEncodingNote(decoded.guessed));
  const declared = /^"?sep=([^\r\n"])"?[^\r\n]*(?:\r\n?|\n)/i.exec(decoded.text);
  // DOS programs end a file with a control character.
  const text = decoded.text.slice(declared?.[0].length ?? 0).replace(/\p{Cc}$/u, "");
  let row = 0;
  try {
    parse(text, {
      delimiter: declared?.[1] ?? separatorOf(text),
      record_delimiter: ["\r\n", "\n", "\r"],
      relax_column_count: true,
      relax_quotes: true,
      ltrim: true,
      max_record_size: LONGEST_ROW,
      on_record: (fields: string[]) => {
        fields.forEach((field, column) => cells.add(row, column, plainText(field)));
        row++;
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
  return cells;
}
