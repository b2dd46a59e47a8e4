import { message } from "@leaveplan/messages";
import { createDataset, type NewDataset } from "../datasets.ts";
import type { RosterChange } from "../documents.ts";
import { announce } from "../outbox/enqueue.ts";
import { Refusal } from "../refusal.ts";
import { settleOpenBookings } from "./bookings/waiting-list.ts";
import { type Desk, revise, updateYear } from "./desk.ts";
import { record } from "./log.ts";
import { saveRoster } from "./roster.ts";
import { takesWishes } from "./years.ts";

async function currentSnapshot({ transaction, year }: Desk): Promise<string | undefined> {
  if (year.snapshotId === null) return undefined;
  const where = { datasetId: year.snapshotId, revision: year.revision };
  return (await transaction.snapshot.findFirst({ where }))?.datasetId;
}

export async function takeSnapshot(desk: Desk, dataset: NewDataset, action = "snapshot"): Promise<string> {
  const { transaction, year } = desk;
  const title = Array.from(year.name ?? year.startsOn.slice(0, 4))
    .slice(0, 90)
    .join("");
  const name = `${title}, ${new Date().toISOString().slice(0, 10)}`;
  const { id: datasetId } = await createDataset(transaction, { ...dataset, name });
  await transaction.snapshot.createMany({ data: { datasetId, yearId: year.id, revision: year.revision } });
  await updateYear(desk, { snapshotId: datasetId });
  await record(desk, action, undefined, { datasetId });
  return datasetId;
}

/** Closing again gives the same snapshot, unless something has changed. */
export async function closeYear(desk: Desk, makeDataset: () => Promise<NewDataset>): Promise<string> {
  const { state } = desk.year;
  if (state === "published") throw new Refusal("conflict", message("years.fault.alreadyPublished"));
  const current = state === "planning" && (await currentSnapshot(desk));
  if (current) return current;
  await updateYear(desk, { state: "planning" });
  return takeSnapshot(desk, await makeDataset(), "closed");
}

/** A last day that has passed is dropped, unless a new one is given. */
export async function reopenYear(desk: Desk, closesOn?: string | null): Promise<void> {
  if (desk.year.state === "published") throw new Refusal("conflict", message("years.fault.alreadyPublished"));
  await updateYear(desk, { state: "collecting", snapshotId: null });
  if (closesOn !== undefined || !takesWishes(desk.year)) await updateYear(desk, { closesOn: closesOn ?? null });
  await record(desk, "reopened", undefined, { closesOn: desk.year.closesOn });
}

/** Gives the number of people who are told. */
export async function publishYear(
  desk: Desk,
  job: { id: string; datasetId: string },
  makeRoster: () => Promise<{ roster: RosterChange; told: number }>,
): Promise<number> {
  const { year } = desk;
  if (year.state === "collecting") throw new Refusal("conflict", message("years.fault.stillCollecting"));
  if (job.datasetId !== year.snapshotId) throw new Refusal("conflict", message("years.fault.otherSnapshot"), "jobId");
  if (!(await currentSnapshot(desk))) throw new Refusal("conflict", message("years.fault.staleSnapshot"), "jobId");
  if (job.id === year.publishedJobId) return 0;

  const { roster, told } = await makeRoster();
  await saveRoster(desk, roster);
  await updateYear(desk, { state: "published", publishedJobId: job.id, publishedAt: new Date() });
  await record(desk, "published", undefined, { jobId: job.id, told });
  await announce(desk, "year.published", { jobId: job.id });
  await settleOpenBookings(desk);
  return told;
}

/** `changesFacts` is false for addresses, managers and languages, which no plan depends on. */
export async function updateStaff(
  desk: Desk,
  roster: RosterChange,
  changesFacts: boolean,
  detail: object,
): Promise<void> {
  if (changesFacts) await revise(desk);
  await saveRoster(desk, roster);
  await record(desk, changesFacts ? "staff" : "contacts", undefined, detail);
  if (changesFacts) await settleOpenBookings(desk);
}
