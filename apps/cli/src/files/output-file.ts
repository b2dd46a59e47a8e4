import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, extname, join } from "node:path";
import { Failure, reasonFor, UsageError } from "../failure.ts";

export interface OutputFile<Format extends string> {
  path: string;
  format: Format;
  /** The file is either replaced whole or left as it was. */
  write(content: Uint8Array | string): void;
}

function besideFile(path: string): string {
  return join(dirname(path), `.leaveplan-${process.pid}-${Date.now()}.tmp`);
}

function isSameFile(existing: fs.BigIntStats, path: string): boolean {
  if (!fs.existsSync(path)) return false;
  const other = fs.statSync(path, { bigint: true });
  return other.dev === existing.dev && other.ino === existing.ino;
}

/** Gives the real path, so that a link is written through and not replaced. */
function writablePath(path: string, inputs: (string | undefined)[]): string {
  const existing = fs.statSync(path, { bigint: true, throwIfNoEntry: false });
  if (existing && !existing.isFile()) throw new Error(existing.isDirectory() ? "it is a folder" : "it is not a file");
  if (existing && inputs.some((input) => input !== undefined && isSameFile(existing, input))) {
    throw new Error("it is an input of this command; choose another name");
  }
  if (existing) fs.accessSync(path, fs.constants.W_OK);
  const target = existing ? fs.realpathSync(path) : path;
  if (!fs.existsSync(dirname(target))) throw new Error(`the folder ${dirname(target)} does not exist`);
  const probe = besideFile(target);
  fs.writeFileSync(probe, "", { flag: "wx" });
  fs.rmSync(probe);
  return target;
}

function replace(path: string, content: Uint8Array | string): void {
  const temporary = besideFile(path);
  try {
    const mode = fs.statSync(path, { throwIfNoEntry: false })?.mode;
    fs.writeFileSync(temporary, content, { flag: "wx", mode, flush: true });
    fs.renameSync(temporary, path);
  } finally {
    fs.rmSync(temporary, { force: true });
  }
}

/** The result of a long run is worth keeping anywhere. */
function rescue(path: string, content: Uint8Array | string): string {
  try {
    const elsewhere = join(fs.mkdtempSync(join(tmpdir(), "leaveplan-")), basename(path));
    fs.writeFileSync(elsewhere, content);
    return ` It was saved as ${elsewhere} instead.`;
  } catch {
    return "";
  }
}

/** Checks now, before any long work, that `path` names one of `formats`, can be written and is none of `inputs`. */
export function prepareOutput<const Format extends string>(
  path: string,
  formats: readonly Format[],
  inputs: (string | undefined)[] = [],
): OutputFile<Format> {
  const format = formats.find((known) => extname(path).toLowerCase() === `.${known}`);
  let target: string;
  try {
    if (!format) throw new Error(`the name must end in ${formats.map((known) => `.${known}`).join(" or ")}`);
    target = writablePath(path, inputs);
  } catch (error) {
    throw new UsageError(`Cannot write ${path}: ${reasonFor(error)}.`);
  }
  return {
    path,
    format,
    write(content) {
      try {
        replace(target, content);
      } catch (error) {
        throw new Failure(`Cannot write ${path}: ${reasonFor(error)}.${rescue(path, content)}`);
      }
    },
  };
}

export type ResultFile = OutputFile<"json" | "xlsx">;

export function prepareResultFile(path: string | undefined, inputs?: (string | undefined)[]): ResultFile | undefined {
  return path === undefined ? undefined : prepareOutput(path, ["json", "xlsx"], inputs);
}

/** JSON with each item of a top-level list on one line: small, yet easy to search, edit and compare. */
export function jsonDocument(document: object): string {
  const members = Object.entries(document).flatMap(([key, value]) => {
    if (value === undefined) return [];
    const text =
      Array.isArray(value) && value.length > 0
        ? `[\n${value.map((item) => `    ${JSON.stringify(item)}`).join(",\n")}\n  ]`
        : JSON.stringify(value, null, 2).replaceAll("\n", "\n  ");
    return [`  ${JSON.stringify(key)}: ${text}`];
  });
  return `{\n${members.join(",\n")}\n}\n`;
}
