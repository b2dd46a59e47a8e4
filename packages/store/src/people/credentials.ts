import { createHash, randomBytes } from "node:crypto";
import type { Transaction } from "../database.ts";

const DAY_MS = 24 * 60 * 60_000;

/** A link's and a feed's time starts again with each use. */
export const LIFETIMES_MS = { link: 456 * DAY_MS, feed: 456 * DAY_MS, session: 14 * DAY_MS, once: 15 * 60_000 };
export type CredentialKind = keyof typeof LIFETIMES_MS;

/** Every secret starts so, which tells a session from an API token, and lets scanners find one that leaks. */
export const SECRET_PREFIX = "lp_";

export function hashOf(secret: string): Uint8Array<ArrayBuffer> {
  return new Uint8Array(createHash("sha256").update(secret).digest());
}

export function expiryOf(kind: CredentialKind): Date {
  return new Date(Date.now() + LIFETIMES_MS[kind]);
}

interface Terms {
  byAddress?: boolean;
  yearId?: string;
}

/** A secret of 192 bits for each list of people. Only its hash is kept. */
export async function issueEach(
  database: Transaction,
  kind: CredentialKind,
  holders: string[][],
  { byAddress = false, yearId }: Terms = {},
): Promise<string[]> {
  const secrets = holders.map(() => SECRET_PREFIX + randomBytes(24).toString("base64url"));
  const terms = { kind, byAddress, yearId, expiresAt: expiryOf(kind) };
  const data = holders.flatMap((people, index) =>
    people.map((personId) => ({ ...terms, personId, hash: hashOf(secrets[index]) })),
  );
  await database.credential.createMany({ data });
  return secrets;
}

export async function issue(
  database: Transaction,
  kind: CredentialKind,
  people: string[],
  terms?: Terms,
): Promise<string> {
  return (await issueEach(database, kind, [people], terms))[0];
}

/** Ends their links, sessions and feeds, and the mails that would bring them new ones. */
export async function endAccess(transaction: Transaction, personId: string): Promise<void> {
  // The row's lock first, so that no session is made from a link that is going.
  await transaction.person.updateMany({ where: { id: personId }, data: { identity: null } });
  await transaction.credential.deleteMany({ where: { personId } });
  await transaction.message.deleteMany({
    where: { personId, type: { in: ["invitation", "reminder", "signIn"] }, dueAt: { not: null } },
  });
}
