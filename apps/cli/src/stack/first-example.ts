import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "@leaveplan/domain";
import type { LeaveYear, Link, StaffItem } from "@leaveplan/domain/leave-year";
import { isNotFound } from "../client/refusal.ts";
import { ServiceClient } from "../client/service-client.ts";
import { untilEnded } from "../client/waiting.ts";
import type { OutputFlags } from "../program/flags.ts";
import { reportsOf } from "../reports/models.ts";
import { print, say } from "../terminal/output.ts";
import { figure, gapText } from "../terminal/wording.ts";
import type { Stack } from "./stack.ts";

/** A marker file, not an empty database, says that it is the first start: a deleted example should stay deleted. */
const EXAMPLES = [
  { kind: "monthly", name: "Example", marker: "example-submitted" },
  { kind: "dated", name: "Example by date", marker: "dated-example-submitted" },
];

export async function planExampleOnce({ url, folder }: Stack, flags: OutputFlags, signal: AbortSignal): Promise<void> {
  const client = new ServiceClient({ url, patient: true, signal });
  for (const { kind, name, marker } of EXAMPLES) {
    if (existsSync(join(folder.root, marker))) continue;
    const dataset = await client.upload(await client.bytes(`/v1/example?kind=${kind}`), name);
    const queued = await client.createJob({ datasetId: dataset.id, name });
    writeFileSync(join(folder.root, marker), `${queued.id}\n`);
    const title = name.toLowerCase();
    say(`Planning a synthetic ${title} for ${figure(dataset.summary.employees)} staff.`);

    const { status, summary } = await untilEnded(client, queued);
    const outcome = summary
      ? `is planned: ${reportsOf(summary).leave(summary)} of leave, within ${gapText(summary.gap)} of the best possible`
      : `ended as ${status}`;
    (flags.json ? say : print)(`The ${title} ${outcome}. See it at ${client.pageOf(queued)}`);
  }
}

/** At each start it prints a new link, since only the hash of the last one is kept. */
export async function showExampleYear({ url, folder }: Stack, flags: OutputFlags, signal: AbortSignal): Promise<void> {
  const client = new ServiceClient({ url, patient: true, signal });
  const marker = join(folder.root, "example-year-opened");
  if (!existsSync(marker)) {
    const name = "Example year";
    const dataset = await client.upload(await client.bytes("/v1/example?kind=dated"), name);
    const body = JSON.stringify({ datasetId: dataset.id, name, showTeam: true, invite: false });
    const { id }: LeaveYear = await client.json("/v1/leave-years", { method: "POST", body });
    writeFileSync(marker, id);
  }
  const id = readFileSync(marker, "utf8").trim();
  const staff = await client.json<Page<StaffItem>>(`/v1/leave-years/${id}/staff?limit=1`).catch((error: unknown) => {
    if (!isNotFound(error)) throw error;
  });
  if (!staff?.items.length) return;
  const path = `/v1/leave-years/${id}/staff/${encodeURIComponent(staff.items[0].employeeId)}/link`;
  const link: Link = await client.json(path, { method: "POST" });
  (flags.json ? say : print)(
    `An example leave year is at ${url}/years/${id}\nOne employee's own page is at ${link.url}`,
  );
}
