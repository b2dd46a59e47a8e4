import { randomBytes } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { reasonFor, UsageError } from "../failure.ts";

export interface DataFolder {
  root: string;
  logs: string;
  /** One record for each `up` that claims the folder. */
  run: string;
  postgres: string;
}

/** Creates what is missing, and leaves the permissions of a folder that already exists as they are. */
export function openDataFolder(path: string): DataFolder {
  const root = resolve(path);
  const folder = { root, logs: join(root, "logs"), run: join(root, "run"), postgres: join(root, "postgres") };
  try {
    if (!existsSync(root)) {
      mkdirSync(dirname(root), { recursive: true });
      // Others may pass through, as Postgres must where `up` is root, but everything inside is private.
      mkdirSync(root, { recursive: true, mode: 0o711 });
      writeFileSync(join(root, ".gitignore"), "*\n");
    }
    for (const part of [folder.logs, folder.run]) mkdirSync(part, { recursive: true, mode: 0o700 });
  } catch (error) {
    throw new UsageError(`Cannot use ${root} as the data folder: ${reasonFor(error)}. Choose another with --data-dir.`);
  }
  return folder;
}

export function writePrivateFile(path: string, text: string): void {
  writeFileSync(`${path}.new`, text, { mode: 0o600, flush: true });
  renameSync(`${path}.new`, path);
}

export function newPassword(): string {
  return randomBytes(24).toString("hex");
}

/** Made on first use. */
export function storedPassword(path: string): string {
  if (!existsSync(path)) writePrivateFile(path, `${newPassword()}\n`);
  return readFileSync(path, "utf8").trim();
}
