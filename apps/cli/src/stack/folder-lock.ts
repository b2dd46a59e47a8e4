import { randomUUID } from "node:crypto";
import { readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { Failure } from "../failure.ts";
import { type DataFolder, writePrivateFile } from "./data-folder.ts";
import { type Holdings, ORPHAN_GRACE_MS, release } from "./processes/holdings.ts";
import { identify, isAlive, type ProcessIdentity } from "./processes/identity.ts";

export interface RunRecord extends Holdings {
  owner: ProcessIdentity;
  /** Tells this folder from a copy of it, whose records are about someone else's processes. */
  folderId: string;
  url?: string;
}

export interface FolderLock {
  record(facts: Partial<Holdings> & { url?: string }): void;
  release(): void;
}

const TRIES = 4;

function readRecord(path: string): RunRecord | undefined {
  try {
    const record: RunRecord = JSON.parse(readFileSync(path, "utf8"));
    return record.owner ? record : undefined;
  } catch {
    return undefined;
  }
}

function otherRecords(folder: DataFolder, ownPath: string): { path: string; record?: RunRecord }[] {
  return readdirSync(folder.run)
    .map((name) => join(folder.run, name))
    .filter((path) => /up-[\w-]+\.json$/.test(path) && path !== ownPath)
    .map((path) => ({ path, record: readRecord(path) }));
}

/**
 * Each `up` writes its claim and then looks for other live ones, so two can never both go on, and a claim dies with
 * its process. Whatever a dead claimant left running is stopped.
 */
export async function lockFolder(folder: DataFolder): Promise<FolderLock> {
  const { dev, ino } = statSync(folder.root, { bigint: true });
  const folderId = `${dev}:${ino}`;
  const path = join(folder.run, `up-${process.pid}-${randomUUID().slice(0, 8)}.json`);
  let own: RunRecord = { owner: identify(process.pid), folderId, processes: [], temporaryFolders: [] };
  const lock: FolderLock = {
    record(facts) {
      own = { ...own, ...facts };
      writePrivateFile(path, JSON.stringify(own, null, 2));
    },
    release: () => rmSync(path, { force: true }),
  };

  for (let attempt = 1; ; attempt++) {
    lock.record({});
    const others = otherRecords(folder, path);
    const rival = others.find(({ record }) => record?.folderId === folderId && isAlive(record.owner))?.record;
    if (!rival) {
      for (const { path: stalePath, record } of others) {
        if (record?.folderId === folderId) await release(record, ORPHAN_GRACE_MS);
        rmSync(stalePath, { force: true });
      }
      return lock;
    }
    lock.release();
    if (attempt === TRIES) {
      const where = rival.url ? `, at ${rival.url}` : "";
      throw new Failure(
        `Another "leaveplan up" is already running on ${folder.root} (process ${rival.owner.pid}${where}). ` +
          "Stop it, or choose another folder with --data-dir.",
      );
    }
    // Two that claimed at the same moment both step back; chance lets one of them through.
    await sleep(Math.random() * 200);
  }
}
