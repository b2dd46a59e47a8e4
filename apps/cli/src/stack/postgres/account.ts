import { spawnSync } from "node:child_process";
import { lchownSync, lstatSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { Failure } from "../../failure.ts";

export interface Account {
  uid: number;
  gid: number;
}

function lookUp(user: string): Account | undefined {
  const [uid, gid] = ["-u", "-g"].map((flag) => {
    const { stdout, status } = spawnSync("id", [flag, user], { encoding: "utf8" });
    return status === 0 ? Number(stdout) : 0;
  });
  return uid > 0 ? { uid, gid } : undefined;
}

/** Postgres refuses to run as root, so root lends it an account. Anyone else runs it as themselves. */
export function postgresAccount(): Account | undefined {
  if (process.getuid?.() !== 0) return undefined;
  const account = lookUp("postgres") ?? lookUp("nobody");
  if (account) return account;
  throw new Failure(
    'Postgres cannot run as root, and there is no user "postgres" or "nobody" to run it as. ' +
      "Run leaveplan as an ordinary user, or set DATABASE_URL.",
  );
}

/** Also for a folder that was restored from a backup, or made when another account was lent. Follows no links. */
export function handOver(path: string, account: Account): void {
  const entry = lstatSync(path);
  if (entry.uid === account.uid) return;
  if (entry.isDirectory()) for (const name of readdirSync(path)) handOver(join(path, name), account);
  lchownSync(path, account.uid, account.gid);
}
