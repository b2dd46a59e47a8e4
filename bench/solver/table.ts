/** Prints a Markdown table row by row, since its rows take minutes to come. */
export function table(...headings: string[]): (...cells: (string | number)[]) => void {
  const print = (...cells: (string | number)[]): void => console.log(`| ${cells.join(" | ")} |`);
  console.log();
  print(...headings);
  print(...headings.map(() => "---"));
  return print;
}

export function seconds(value: number | undefined): string {
  return value === undefined ? "–" : `${value.toFixed(1)} s`;
}

export function percent(gap: number): string {
  return `${(100 * gap).toFixed(gap < 1e-3 ? 4 : 2)}%`;
}

export function whole(value: number): string {
  return Math.round(value).toLocaleString("en");
}

/** Marks a broken promise, and makes the benchmark fail. */
export function verdict(holds: boolean): string {
  if (!holds) process.exitCode = 1;
  return holds ? "yes" : "NO";
}
