import { fork } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { build } from "esbuild";
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { eventually, isAlive } from "../../../test/service/support/processes.ts";
import { loggedError, Subprocess } from "../src/index.ts";

const folder = mkdtempSync(join(tmpdir(), "leaveplan-test-"));
const script = join(folder, "child.mjs");

const SCRIPTS = {
  child: `
    import { serveParent } from "./serve-parent.ts";
    serveParent(() => async (request, { note, signal }) => {
      note(process.pid);
      if (request === "throw") throw new Error("it went wrong");
      if (request === "spin") for (;;);
      if (request === "grow") for (const kept = []; ; ) kept.push(Array(100_000).fill(1.5));
      if (request === "wait") await new Promise((resolve) => signal.addEventListener("abort", resolve));
      return process.pid;
    });`,
  parent: `
    import { Subprocess } from "./subprocess.ts";
    const options = { script: ${JSON.stringify(script)}, niceness: 0, recycleMegabytes: 1000, idleSeconds: 600 };
    new Subprocess(options).run("spin", (pid) => process.send(pid));`,
};

beforeAll(async () => {
  const resolveDir = join(import.meta.dirname, "../src/subprocess");
  for (const [name, contents] of Object.entries(SCRIPTS)) {
    const outfile = join(folder, `${name}.mjs`);
    await build({ stdin: { contents, resolveDir }, outfile, bundle: true, format: "esm", platform: "node" });
  }
});
afterAll(() => rmSync(folder, { recursive: true }));

function subprocess(options = {}) {
  const created = new Subprocess<string, number, number>({
    script,
    niceness: 0,
    recycleMegabytes: 1_000,
    idleSeconds: 600,
    ...options,
  });
  onTestFinished(() => created.kill());
  return created;
}

describe("a subprocess", () => {
  it("is kept between requests, and replaced after an error", async () => {
    const child = subprocess();
    const pid = await child.run("reply");
    expect(await child.run("wait", () => child.interrupt())).toBe(pid);
    await expect(child.run("throw")).rejects.toMatchObject({ code: "crashed", message: "Error: it went wrong" });
    expect(await child.run("reply")).not.toBe(pid);
  });

  it("tells running out of memory from other crashes", async () => {
    await expect(subprocess({ heapMegabytes: 32 }).run("grow")).rejects.toMatchObject({ code: "outOfMemory" });
  });

  it("dies with a parent that is killed, even while it is busy", async () => {
    const parent = fork(join(folder, "parent.mjs"), { execArgv: [] });
    const [pid] = await once(parent, "message");
    onTestFinished(() => void (isAlive(pid) && process.kill(pid, "SIGKILL")));
    parent.kill("SIGKILL");
    await eventually(() => expect(isAlive(pid)).toBe(false));
  });
});

describe("a logged error", () => {
  it("keeps its kind and place, and drops its message", () => {
    const error = Object.assign(new TypeError("secret\n    at secret"), { code: "E1", cause: new Error("secret") });
    expect(loggedError(error)).toMatchObject({ type: "TypeError", code: "E1", cause: { type: "Error" } });
    expect(loggedError(error).at?.[0]).toContain("subprocess.test.ts");
    expect(JSON.stringify(loggedError(error))).not.toContain("secret");
  });
});
