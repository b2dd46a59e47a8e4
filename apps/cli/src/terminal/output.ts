// Escape sequences and direction overrides in a name or a file could otherwise drive the terminal.
const UNSAFE = /[^\P{Cc}\n]|[\u202A-\u202E\u2066-\u2069]/gu;

export function printable(text: string): string {
  return text.replace(UNSAFE, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** A result, on standard output. */
export function print(text: string): void {
  process.stdout.write(`${printable(text)}\n`);
}

/** Progress or a remark, on standard error. */
export function say(text: string): void {
  process.stderr.write(`${printable(text)}\n`);
}

/** Prints `document` on one line for a program, or else what `describe` makes of it. */
export function printResult<Document>(
  options: { json?: boolean },
  document: Document,
  describe: (document: Document) => string,
): void {
  print(options.json ? JSON.stringify(document) : describe(document));
}
