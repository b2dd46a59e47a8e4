import { spawn } from "node:child_process";
import { cpSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { openDataFolder } from "../src/stack/data-folder.ts";
import { lockFolder } from "../src/stack/folder-lock.ts";
import { identify, isAlive } from "../src/stack/processes/identity.ts";

async function claimedFolder() {
  const parent = mkdtempSync(join(tmpdir(), "leaveplan-lock-"));
  const bystander = spawn("sleep", ["600"], { detached: true });
  onTestFinished(() => {
    bystander.kill();
    rmSync(parent, { recursive: true });
  });
  const folder = openDataFolder(join(parent, "data"));
  const held = { name: "server", tier: "server", stopSignal: "SIGTERM", ...identify(bystander.pid) };
  return { parent, folder, held, lock: await lockFolder(folder) };
}

const beforeReboot = { pid: process.pid, began: "another time" };

test("a claim holds until it is released", async () => {
  const { folder, lock } = await claimedFolder();
  await expect(lockFolder(folder)).rejects.toThrow(/already running/);
  lock.release();
  await expect(lockFolder(folder)).resolves.toBeDefined();
});

test("what a dead claimant left running is stopped", async () => {
  const { folder, held, lock } = await claimedFolder();
  lock.record({ owner: beforeReboot, processes: [held] });
  await lockFolder(folder);
  expect(isAlive(held)).toBe(false);
});

test("a process that has only inherited a recorded id is left alone", async () => {
  const { folder, held, lock } = await claimedFolder();
  lock.record({ owner: beforeReboot, processes: [{ ...held, began: "another time" }] });
  await lockFolder(folder);
  expect(isAlive(held)).toBe(true);
});

test("a copy of a folder in use is free, and the original's processes are left alone", async () => {
  const { parent, folder, held, lock } = await claimedFolder();
  lock.record({ processes: [held] });
  cpSync(folder.root, join(parent, "copy"), { recursive: true });
  await lockFolder(openDataFolder(join(parent, "copy")));
  expect(isAlive(held)).toBe(true);
});
