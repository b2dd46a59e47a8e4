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
