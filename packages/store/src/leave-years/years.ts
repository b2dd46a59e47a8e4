import { randomBytes, randomUUID } from "node:crypto";
import type { Page } from "@leaveplan/domain";
import { type LeaveYear, todayIn, type YearSettings } from "@leaveplan/domain/leave-year";
import { message } from "@leaveplan/messages";
import type { Database, Transaction } from "../database.ts";
import type { RosterChange } from "../documents.ts";
import { type PageRequest, readPage } from "../paging.ts";
import { Refusal } from "../refusal.ts";
import { type Actor, type Desk, lockYear, LONG_TRANSACTION, readYear, updateYear, type YearRow } from "./desk.ts";
import { inviteNewcomers } from "./invitations.ts";
import { record } from "./log.ts";
import { saveRoster } from "./roster.ts";

export function takesWishes({ state, closesOn, timeZone }: YearRow): boolean {
  return state === "collecting" && (closesOn === null || todayIn(timeZone) <= closesOn);
}

function toYear(row: YearRow, forPlanner: boolean): LeaveYear {
  const { id, name, state, closesOn, timeZone, approval, showTeam, language, invite } = row;
  return {
    ...({ id, name, state, closesOn, timeZone, approval, showTeam, language, invite } as LeaveYear),
    period: { start: row.startsOn, end: row.endsOn },
    today: todayIn(timeZone),
    takesWishes: takesWishes(row),
    publishedAt: row.publishedAt?.toISOString() ?? null,
    snapshotId: forPlanner ? row.snapshotId : undefined,
    draw: forPlanner || state === "published" ? row.draw : undefined,
  };
}

export async function getLeaveYear(database: Transaction, id: string, forPlanner: boolean): Promise<LeaveYear> {
  const row = await readYear(database, id);
  if (!forPlanner) return toYear(row, false);
  const [progress] = await database.$queryRaw<LeaveYear["progress"][]>`
    SELECT counts.*, published_job_id AS "publishedJobId",
      COALESCE(json_array_length(workplace#>'{frame,calendar,holidays}'), 0) AS holidays,
      EXISTS (SELECT FROM snapshots WHERE dataset_id = snapshot_id AND revision = year.revision) AS "isSnapshotCurrent",
      (SELECT id FROM leave_years WHERE previous_id = year.id) AS "nextYearId"
    FROM leave_years year, LATERAL (
      SELECT count(*)::int AS staff, count(*) FILTER (WHERE answered)::int AS answered, count(mailbox)::int AS "withAddress",
        count(*) FILTER (WHERE leave_version > 0 AND acknowledged_version = leave_version)::int AS acknowledged
      FROM staff JOIN people ON people.id = person_id WHERE year_id = year.id) counts
    WHERE id = ${id}::uuid`;
  return { ...toYear(row, true), progress };
}

export async function listLeaveYears(database: Database, request: PageRequest): Promise<Page<LeaveYear>> {
  const page = await readPage(request, (query) => database.leaveYear.findMany({ ...query, omit: { workplace: true } }));
  return { ...page, items: page.items.map((row) => toYear(row, true)) };
}

async function insertYear(
  transaction: Transaction,
  actor: Actor,
  settings: YearSettings & { previousId?: string },
  roster: RosterChange,
): Promise<string> {
  const id = randomUUID();
  const fixed = { id, draw: randomBytes(12).toString("hex"), startsOn: roster.period.start, endsOn: roster.period.end };
  await transaction.leaveYear.createMany({ data: { ...settings, ...fixed, workplace: {}, workplaceKey: id } });
  const desk = await lockYear(transaction, id, actor);
  await saveRoster(desk, roster);
  await record(desk, "opened");
  return id;
}

export function openLeaveYear(
  database: Database,
  actor: Actor,
  settings: YearSettings,
  roster: RosterChange,
): Promise<string> {
  return database.$transaction((transaction) => insertYear(transaction, actor, settings, roster), LONG_TRANSACTION);
}

export async function requireNoNextYear({ transaction, year }: Desk): Promise<void> {
  if (year.state !== "published") throw new Refusal("conflict", message("staff.refused.notPublished"));
  if (await transaction.leaveYear.count({ where: { previousId: year.id } })) {
    throw new Refusal("conflict", message("years.fault.hasNext"));
  }
}

/** It has this year's settings, but for those given. */
export async function openNextYear(desk: Desk, settings: YearSettings, roster: RosterChange): Promise<string> {
  const { transaction, year, actor } = desk;
  const { timeZone, approval, showTeam, language } = toYear(year, true);
  const inherited = { timeZone, approval, showTeam, language, previousId: year.id };
  const id = await insertYear(transaction, actor, { ...inherited, ...settings }, roster);
  await record(desk, "nextOpened", undefined, { leaveYearId: id });
  return id;
}

export async function changeYearSettings(desk: Desk, settings: YearSettings): Promise<void> {
  await updateYear(desk, settings);
  await inviteNewcomers(desk);
  await record(desk, "settings", undefined, { ...settings, name: undefined });
}

/** With its snapshots, and the people who are in no other year. */
export async function deleteLeaveYear({ transaction, year: { id } }: Desk): Promise<void> {
  await transaction.dataset.deleteMany({ where: { snapshot: { yearId: id } } });
  await transaction.person.deleteMany({ where: { staff: { some: { yearId: id }, every: { yearId: id } } } });
  await transaction.leaveYear.deleteMany({ where: { id } });
}
