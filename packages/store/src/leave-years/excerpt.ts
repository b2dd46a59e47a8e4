import {
  countHeads,
  type Excerpt,
  GROUP_PREFIX,
  type HeadCounts,
  type Member,
  POOL_PREFIX,
  todayIn,
  type Workplace,
} from "@leaveplan/domain/leave-year";
import { message } from "@leaveplan/messages";
import type { Transaction } from "../database.ts";
import { decodeCounts, encodeCounts } from "../documents.ts";
import { Prisma } from "../generated/client.ts";
import { existing, Refusal } from "../refusal.ts";
import { type Desk, revise } from "./desk.ts";

/** The rest of a member's row. */
export interface Seat {
  personId: string;
  mailbox: string | null;
  language: string | null;
  manages: string[];
  version: number;
  answered: boolean;
  leaveVersion: number;
  acknowledgedVersion: number;
  leaveChangedAt: string;
}

export interface StoredExcerpt extends Excerpt {
  /** In the order of `members`. */
  seats: Seat[];
  isPublished: boolean;
  showTeam: boolean;
  today: string;
}

interface Row {
  state: string;
  show_team: boolean;
  time_zone: string;
  workplace_key: string;
  workplace: Workplace | null;
  seats: (Seat & { member: Member })[] | null;
  counts: Record<string, string> | null;
}

/** An address belongs to the person, through all their years, and is stored with them alone. */
export const MEMBER_WITH_ADDRESS = Prisma.sql`
  CASE WHEN address IS NULL THEN member ELSE jsonb_set(member, '{employee,email}', to_jsonb(address)) END`;

const MOST_KEPT_WORKPLACES = 20;
/** A workplace may list thousands of groups, which one person's request should not have to parse. */
const workplaces = new Map<string, { key: string; workplace: Workplace }>();

/** One statement, so that the members and the counts agree without a lock. `groups` names further groups to count. */
export async function readExcerpt(
  database: Transaction,
  yearId: string,
  employeeIds: string[],
  groups: string[] = [],
): Promise<StoredExcerpt> {
  const kept = workplaces.get(yearId);
  const ids = [...new Set(employeeIds)];
  const read = async (): Promise<Row[]> => database.$queryRaw<Row[]>`
    WITH chosen AS (
      SELECT * FROM staff JOIN people ON people.id = person_id WHERE year_id = ${yearId}::uuid AND employee_id = ANY (${ids}::text[])
    ), counted AS (
      SELECT key, counts FROM head_counts WHERE year_id = ${yearId}::uuid AND is_pool
      UNION ALL
      SELECT key, counts FROM head_counts WHERE year_id = ${yearId}::uuid AND NOT is_pool AND key = ANY (ARRAY(
        SELECT ${GROUP_PREFIX} || unnest(groups || ${groups}::text[]) FROM chosen))
    )
    SELECT state, show_team, time_zone, workplace_key,
      CASE WHEN workplace_key::text <> ${kept?.key ?? ""} THEN workplace END AS workplace,
      (SELECT json_agg(json_build_object(
        'member', ${MEMBER_WITH_ADDRESS}, 'personId', person_id, 'mailbox', mailbox, 'language', chosen.language,
        'manages', manages, 'version', version, 'answered', answered, 'leaveVersion', leave_version,
        'acknowledgedVersion', acknowledged_version, 'leaveChangedAt', leave_changed_at
      ) ORDER BY array_position(${ids}::text[], employee_id)) FROM chosen) AS seats,
      (SELECT json_object_agg(key, encode(counts, 'base64')) FROM counted) AS counts
    FROM leave_years WHERE id = ${yearId}::uuid`;
  const row = await existing("leaveYear", yearId, async () => (await read())[0] ?? null);
  if (row.seats?.length !== ids.length) throw new Refusal("notFound", message("years.fault.notOnStaff"), "employeeId");
  if (row.workplace) {
    if (workplaces.size >= MOST_KEPT_WORKPLACES) workplaces.clear();
    workplaces.set(yearId, { key: row.workplace_key, workplace: row.workplace });
  }
  return {
    workplace: row.workplace ?? kept!.workplace,
    members: row.seats.map(({ member }) => member),
    counts: decodeCounts(row.counts ?? {}),
    seats: row.seats,
    isPublished: row.state === "published",
    showTeam: row.show_team,
    today: todayIn(row.time_zone),
  };
}

export async function writeCounts({ transaction, year }: Desk, json: string): Promise<void> {
  await transaction.$executeRaw`
    INSERT INTO head_counts (year_id, is_pool, key, counts)
    SELECT ${year.id}::uuid, starts_with(key, ${POOL_PREFIX}), key, decode(value, 'base64') FROM json_each_text(${json}::json)
    ON CONFLICT (year_id, is_pool, key) DO UPDATE SET counts = excluded.counts`;
}

/** Keeps the head counts in step when the excerpt's members become `after`. */
export async function recount(desk: Desk, { workplace, members, counts }: Excerpt, after: Member[]): Promise<void> {
  const changed: HeadCounts = new Map();
  for (const [key, difference] of countHeads(workplace, after, countHeads(workplace, members, new Map(), -1))) {
    if (difference.some(Boolean))
      changed.set(
        key,
        difference.map((by, at) => by + (counts.get(key)?.[at] ?? 0)),
      );
  }
  if (changed.size > 0) await writeCounts(desk, encodeCounts(changed));
}

/** A calendar takes a change only if it is a second later than the last. */
export const NEXT_LEAVE_CHANGE = Prisma.sql`GREATEST(now(), staff.leave_changed_at + interval '1 second')`;

const ON_CHANGE_OF = {
  wishes: Prisma.sql`version = version + 1, answered = true`,
  leave: Prisma.sql`leave_version = leave_version + 1, leave_changed_at = ${NEXT_LEAVE_CHANGE}`,
};

/** Stores what the excerpt's members have become. */
export async function saveMembers(
  desk: Desk,
  excerpt: Excerpt,
  after: Member[],
  changed: keyof typeof ON_CHANGE_OF,
): Promise<void> {
  for (const member of after) {
    await desk.transaction.$executeRaw`
      UPDATE staff SET member = ${JSON.stringify(member)}::jsonb #- '{employee,email}', ${ON_CHANGE_OF[changed]}
      WHERE year_id = ${desk.year.id}::uuid AND employee_id = ${member.employee.id}`;
  }
  await recount(desk, excerpt, after);
  await revise(desk);
}
