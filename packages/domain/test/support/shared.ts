import { existsSync, readFileSync } from "node:fs";
import type { TestContext } from "vitest";

const SHARED = new URL("../../../../../shared/", import.meta.url);

/** A file of the material beside the repository. Skips the test where that is absent. */
export function sharedFile({ skip }: TestContext, path: string): URL {
  const url = new URL(path, SHARED);
  if (!existsSync(url)) skip(`../shared/${path} is absent`);
  return url;
}

export function sharedJson(context: TestContext, path: string) {
  return JSON.parse(readFileSync(sharedFile(context, path), "utf8"));
}
