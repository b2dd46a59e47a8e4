// Installs the package as a user would, from a tarball and from git, and tries it. The git URL sees only what is
// committed. Needs the npm registry.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { installedFile } from "@leaveplan/runtime";
import { CONSUMER_OUTPUT, runConsumer } from "../test/package/consumer.ts";
import { cleanEnvironment, startStack } from "../test/support/stack.ts";

const root = installedFile(".");
const scratch = mkdtempSync(join(tmpdir(), "leaveplan-install-"));
// Without what `npm run` adds, which would lend the installation this checkout's settings and tools.
const env = Object.fromEntries(Object.entries(cleanEnvironment()).filter(([name]) => !name.startsWith("npm_")));
env.PATH = env.PATH?.replace(/[^:]*node_modules\/\.bin:/g, "");

function run(folder: string, program: string, ...args: string[]): string {
  return execFileSync(program, args, { cwd: folder, env, encoding: "utf8", stdio: "pipe" });
}

async function assertPageIsServed(url: string): Promise<void> {
  const page = await (await fetch(url, { headers: { Accept: "text/html" } })).text();
  const script = /<script[^>]+src="([^"]+)"/.exec(page)?.[1];
  assert.ok(script, "the page names its script");
  assert.match((await fetch(new URL(script, url))).headers.get("Content-Type") ?? "", /javascript/);
}

async function tryCommands(folder: string, leaveplan: string): Promise<void> {
  run(folder, leaveplan, "example", "--employees", "60", "--out", "staff.xlsx");
  run(folder, leaveplan, "solve", "staff.xlsx", "--gap", "1%", "--out", "solved.json");
  run(folder, leaveplan, "verify", "staff.xlsx", "solved.json");
  const stack = await startStack({ program: realpathSync(leaveplan), dataDir: join(folder, ".leaveplan") });
  try {
    await assertPageIsServed(stack.url);
    run(
      folder,
      leaveplan,
      "submit",
      "staff.xlsx",
      "--url",
      stack.url,
      "--gap",
      "1%",
      "--wait",
      "--out",
      "submitted.xlsx",
    );
    run(folder, leaveplan, "verify", "staff.xlsx", "submitted.xlsx");
  } finally {
    assert.equal(await stack.stop(), 0);
  }
}

async function check(title: string, ...installArgs: string[]): Promise<void> {
  const folder = mkdtempSync(join(scratch, "user-"));
  if (installArgs.includes("--global")) {
    mkdirSync(join(folder, "lib"));
    run(folder, "npm", "install", "--prefix", folder, ...installArgs);
    await tryCommands(folder, join(folder, "bin", "leaveplan"));
  } else {
    writeFileSync(join(folder, "package.json"), "{}");
    run(folder, "npm", "install", ...installArgs);
    await tryCommands(folder, join(folder, "node_modules", ".bin", "leaveplan"));
    assert.deepEqual(runConsumer(folder), CONSUMER_OUTPUT);
  }
  rmSync(folder, { recursive: true });
  console.log(`ok  ${title}`);
}

try {
  run(root, "npm", "pack", "--pack-destination", scratch);
  const tarball = join(scratch, readdirSync(scratch)[0]);
  await check("the tarball, in a project", tarball);
  await check("the tarball, globally and with no install scripts", tarball, "--global", "--ignore-scripts");
  await check("a git URL, in a project", `git+${pathToFileURL(root).href}`);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
