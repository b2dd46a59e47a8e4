import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

function isProductRoot(folder: string): boolean {
  const manifest = join(folder, "package.json");
  return existsSync(manifest) && JSON.parse(readFileSync(manifest, "utf8")).name === "leaveplan";
}

function findProductRoot(folder: string): string {
  if (isProductRoot(folder)) return folder;
  if (dirname(folder) === folder) throw new Error("leaveplan's own package.json was not found above its code");
  return findProductRoot(dirname(folder));
}

/** A file of the product, such as `dist/solver-thread.js`, whether this code runs from source or from the bundle. */
export function installedFile(path: string): string {
  return join(findProductRoot(dirname(fileURLToPath(import.meta.url))), path);
}
