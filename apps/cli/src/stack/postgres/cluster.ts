import * as fs from "node:fs";
import { join } from "node:path";
import { Failure } from "../../failure.ts";
import { type DataFolder, storedPassword } from "../data-folder.ts";
import { liveProcess } from "../processes/identity.ts";
import type { Launch, Supervisor } from "../processes/supervisor.ts";
import { handOver, postgresAccount } from "./account.ts";
import { usableBinaries } from "./binaries.ts";

export const SUPERUSER = "leaveplan";

export interface Cluster {
  password: string;
  launch(settings: Record<string, string | number>): Launch;
}

/** Postgres would take a process that has merely inherited the id, or is not yet collected, for a running server. */
function removeStalePidFile(data: string): void {
  const path = join(data, "postmaster.pid");
  if (!fs.existsSync(path)) return;
  const pid = Number.parseInt(fs.readFileSync(path, "utf8"), 10);
  if (liveProcess(pid)?.program !== "postgres") fs.rmSync(path, { force: true });
}

function assertSameVersion(data: string, majorVersion: string): void {
  const stored = fs.readFileSync(join(data, "PG_VERSION"), "utf8").trim();
  if (stored === majorVersion) return;
  throw new Failure(
    `${data} was made by Postgres ${stored}, and this leaveplan embeds Postgres ${majorVersion}. ` +
      "Dump it with the version that made it, and restore it into a new data folder.",
  );
}

/** The Postgres files in the data folder, created on first use. */
export async function openCluster(folder: DataFolder, supervisor: Supervisor): Promise<Cluster> {
  const account = postgresAccount();
  const binaries = usableBinaries(account, supervisor);
  const data = join(folder.postgres, "data");
  const passwordFile = join(folder.root, "postgres-password");
  if (fs.existsSync(data) && !fs.existsSync(passwordFile)) {
    throw new Failure(`${passwordFile} is missing, and the database beside it cannot be opened without it.`);
  }
  const password = storedPassword(passwordFile);
  fs.mkdirSync(folder.postgres, { recursive: true, mode: 0o700 });
  if (account) handOver(folder.postgres, account);

  // A lent account may be barred from the folders above its own, as under /root. Handing it the folder already open
  // gets it there without opening up anything else.
  const descriptor = account && process.platform === "linux" ? fs.openSync(folder.postgres, "r") : undefined;
  const home = descriptor === undefined ? folder.postgres : "/proc/self/fd/3";
  const env = { PATH: process.env.PATH, SystemRoot: process.env.SystemRoot, LC_ALL: "C", TZ: "UTC" };
  const launch = (command: string, args: string[]): Launch => ({
    command,
    args,
    options: { ...account, env, cwd: account ? "/" : folder.postgres },
    extra: descriptor,
  });

  if (!fs.existsSync(data)) {
    // Built aside and then renamed, so that an interrupted first start leaves nothing half made.
    const [unfinished, initialPassword] = ["unfinished", "password"].map((name) => join(folder.postgres, name));
    for (const path of [unfinished, initialPassword]) fs.rmSync(path, { recursive: true, force: true });
    fs.writeFileSync(initialPassword, password, { mode: 0o600, flag: "wx" });
    if (account) handOver(initialPassword, account);
    const args = [`--pgdata=${join(home, "unfinished")}`, `--pwfile=${join(home, "password")}`];
    args.push(`--username=${SUPERUSER}`, "--auth=scram-sha-256", "--encoding=UTF8", "--locale=C", "--no-instructions");
    await supervisor
      .runOnce({ name: "initdb", tier: "server", stopSignal: "SIGTERM", launch: () => launch(binaries.initdb, args) })
      .finally(() => fs.rmSync(initialPassword, { force: true }));
    fs.renameSync(unfinished, data);
  }
  assertSameVersion(data, binaries.majorVersion);
  // A copy restored from a backup may have lost the mode that Postgres insists on.
  if (fs.lstatSync(data).isDirectory()) fs.chmodSync(data, 0o700);

  return {
    password,
    launch(settings) {
      removeStalePidFile(data);
      const flags = Object.entries(settings).flatMap(([name, value]) => ["-c", `${name}=${value}`]);
      return launch(binaries.postgres, ["-D", join(home, "data"), ...flags]);
    },
  };
}
