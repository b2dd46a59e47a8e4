import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium, type Browser } from "playwright-core";

const PROGRAMS = ["chromium", "chromium-browser", "google-chrome"];

function findChromium() {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const onPath = PROGRAMS.flatMap((program) => folders.map((folder) => join(folder, program)));
  return process.env.CHROMIUM_PATH ?? onPath.find((path) => existsSync(path));
}

/** For `describe.skipIf(!hasChromium())`. Says why it skips; with `CI=true` it throws instead. */
export function hasChromium() {
  if (findChromium()) return true;
  if (process.env.CI === "true") throw new Error("chromium is not on PATH, and CI may not skip its tests");
  console.warn("Skipped what needs Chromium: put chromium on PATH, or set CHROMIUM_PATH.");
  return false;
}

export function launchChromium(): Promise<Browser> {
  return chromium.launch({ executablePath: findChromium(), args: ["--disable-gpu", "--disable-quic"] });
}
