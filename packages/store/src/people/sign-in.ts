import { type Caller, todayIn } from "@leaveplan/domain/leave-year";
import type { Database, Transaction } from "../database.ts";
import { Prisma } from "../generated/client.ts";
import { type CredentialKind, expiryOf, hashOf, issue } from "./credentials.ts";

/** A planner, or one of a person's years. */
interface Standing {
  personId: string;
  planner: boolean;
  endsOn: string | null;
  yearId: string | null;
  timeZone: string | null;
  employeeId: string;
  manages: string[];
}

/** Of those who are still employed, the latest year first. */
async function standingsOf(database: Transaction, which: Prisma.Sql): Promise<Standing[]> {
  const rows = await database.$queryRaw<Standing[]>`
    SELECT people.id AS "personId", planner_name IS NOT NULL AS planner, people.ends_on AS "endsOn",
      year_id AS "yearId", time_zone AS "timeZone", employee_id AS "employeeId", manages
    FROM people LEFT JOIN staff ON person_id = people.id LEFT JOIN leave_years ON leave_years.id = year_id
    WHERE ${which} ORDER BY starts_on DESC, leave_years.serial DESC`;
  return rows.filter(({ endsOn, timeZone }) => endsOn === null || endsOn >= todayIn(timeZone ?? "UTC"));
}

function holding(secret: string, kinds: CredentialKind[]): Prisma.Sql {
  return Prisma.sql`people.id IN (
    SELECT person_id FROM credentials WHERE hash = ${hashOf(secret)} AND kind = ANY (${kinds}::text[]) AND expires_at > now())`;
}

const peopleIn = (standings: Standing[]): string[] => [...new Set(standings.map(({ personId }) => personId))];

export interface SignedIn extends Caller {
  /** Who they are as a planner, and in each year. */
  people: { personId: string; yearId: string | null }[];
}

export async function findSession(database: Database, token: string): Promise<SignedIn | undefined> {
  const people = await standingsOf(database, holding(token, ["session"]));
  if (people.length === 0) return undefined;
  const leaveYears = people.flatMap(({ yearId, employeeId, manages }) =>
    yearId ? { id: yearId, employeeId, manages } : [],
  );
  return { planner: people.some(({ planner }) => planner), leaveYears, people };
}

/** Gives a session, unless the link is unknown, spent or ended. */
export function signInByLink(database: Database, link: string): Promise<string | undefined> {
  return database.$transaction(async (transaction) => {
    // Under the people's locks, which whoever ends their access takes too.
    await transaction.$executeRaw`SELECT FROM people WHERE ${holding(link, ["link", "once"])} ORDER BY id FOR NO KEY UPDATE`;
    const people = peopleIn(await standingsOf(transaction, holding(link, ["link", "once"])));
    const where = { hash: hashOf(link) };
    const credential = people.length > 0 && (await transaction.credential.findFirst({ where }));
    if (!credential) return undefined;
    if (credential.kind === "once") await transaction.credential.deleteMany({ where });
    else await transaction.credential.updateMany({ where, data: { expiresAt: expiryOf("link") } });
    return issue(transaction, "session", people, { byAddress: credential.byAddress });
  });
}

/** `mailbox` is a verified address, by which people who have never signed on this way are matched. */
export function signInByIdentity(
  database: Database,
  identity: string,
  mailbox: string | null,
): Promise<string | undefined> {
  return database.$transaction(async (transaction) => {
    if (mailbox) await transaction.person.updateMany({ where: { mailbox, identity: null }, data: { identity } });
    const people = peopleIn(await standingsOf(transaction, Prisma.sql`identity = ${identity}`));
    return people.length > 0 ? issue(transaction, "session", people, { byAddress: true }) : undefined;
  });
}

export async function signOut(database: Database, token: string): Promise<void> {
  await database.credential.deleteMany({ where: { hash: hashOf(token), kind: "session" } });
}

const MOST_LINKS_ASKED = 3;

/** One statement, whether or not the address is known. It goes ahead of the mails that wait. */
export async function askForLink(database: Database, mailbox: string): Promise<void> {
  await database.$executeRaw`
    INSERT INTO outbox (channel, type, person_id, due_at)
    SELECT 'mail', 'signIn', id, now() - interval '1 day' FROM people
    WHERE mailbox = ${mailbox} AND (ends_on IS NULL OR ends_on >= current_date::text) AND ${MOST_LINKS_ASKED} > (
      SELECT count(*) FROM outbox JOIN people asked ON asked.id = person_id
      WHERE asked.mailbox = ${mailbox} AND type = 'signIn' AND created_at > now() - interval '15 minutes')
    LIMIT 1`;
}

/** A link that is good once, for everyone whose address this is. */
export async function issueLinkOnRequest(database: Database, mailbox: string): Promise<string> {
  const people = await database.person.findMany({ where: { mailbox }, select: { id: true } });
  return issue(
    database,
    "once",
    people.map(({ id }) => id),
    { byAddress: true },
  );
}

export async function findFeed(
  database: Database,
  secret: string,
): Promise<{ yearId: string; employeeId: string } | undefined> {
  const standings = await standingsOf(database, holding(secret, ["feed"]));
  if (standings.length === 0) return undefined;
  const [feed] = await database.credential.updateManyAndReturn({
    where: { hash: hashOf(secret) },
    data: { expiresAt: expiryOf("feed") },
  });
  const standing = standings.find(({ yearId }) => yearId === feed?.yearId);
  return standing && { yearId: standing.yearId!, employeeId: standing.employeeId };
}

export async function setLanguage(database: Database, { people }: SignedIn, language: string): Promise<void> {
  await database.person.updateMany({
    where: { id: { in: people.map(({ personId }) => personId) } },
    data: { language },
  });
}
