type Part = string | false | null | undefined;

export function indent(text: string): string {
  return text.replace(/^(?=.)/gm, "  ");
}

export function lines(...parts: Part[]): string {
  return parts.filter(Boolean).join("\n");
}

export function paragraphs(...parts: Part[]): string {
  return parts.filter(Boolean).join("\n\n");
}

/** Empty when there is nothing to put under the heading. */
export function section(heading: string, body: string[]): string {
  return body.length > 0 ? `${heading}\n${indent(body.join("\n"))}` : "";
}

const DEEPEST_INDENT = 6;

/** Breaks a long sentence between words where it is shown on a terminal. Elsewhere it stays whole, to be searched. */
export function wrapped(sentence: string, columns: number | undefined = process.stdout.columns): string {
  const room = (columns ?? 0) - DEEPEST_INDENT;
  if (room < 20) return sentence;
  return (sentence.match(new RegExp(`\\S.{0,${room - 1}}(?=\\s|$)|\\S+`, "gu")) ?? []).join("\n  ");
}

function width(text: string): number {
  return [...text].length;
}

/** `alignment` has a letter for each column: `l` for left or `r` for right. */
export function table(alignment: string, rows: string[][]): string[] {
  const widths = [...alignment].map((_, column) => Math.max(...rows.map((row) => width(row[column] ?? ""))));
  const pad = (cell: string, column: number): string => {
    const space = " ".repeat(widths[column] - width(cell));
    return alignment[column] === "r" ? space + cell : cell + space;
  };
  return rows.map((row) => row.map(pad).join("  ").trimEnd());
}
