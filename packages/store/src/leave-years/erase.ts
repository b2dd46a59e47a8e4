import type { Database } from "../database.ts";
import { mark, OPEN } from "./bookings/outcomes.ts";
import { settleOpenBookings } from "./bookings/waiting-list.ts";
import { type Actor, type Desk, lockYear, LONG_TRANSACTION, revise } from "./desk.ts";
import { readExcerpt, recount } from "./excerpt.ts";
import { record } from "./log.ts";

/** Gives the ids of the snapshots that it deletes. */
async function eraseFromYear(desk: Desk, personId: string): Promise<string[]> {
  const { transaction } = desk;
  const yearId = desk.year.id;
  const row = await transaction.staff.findFirst({ where: { yearId, personId } });
  if (!row) return [];
  const { employeeId, sinceRevision } = row;
  const excerpt = await readExcerpt(transaction, yearId, [employeeId]);

  const own = await transaction.booking.findMany({ where: { yearId, employeeId, status: OPEN } });
  const swapId = { in: own.flatMap((booking) => booking.swapId ?? []) };
  await mark(desk, await transaction.booking.findMany({ where: { swapId } }), "withdrawn");
  const { name, email } = excerpt.members[0].employee;
  await transaction.$executeRaw`
    UPDATE bookings SET note = NULL WHERE year_id = ${yearId}::uuid AND EXISTS (
      SELECT FROM unnest(${[employeeId, name, email].filter(Boolean)}::text[]) mention
      WHERE lower(note) ~ ('(^|\\W)' || regexp_replace(lower(mention), '([^[:alnum:]])', '\\\\\\1', 'g') || '(\\W|$)'))`;

  await recount(desk, excerpt, []);
  await transaction.staff.deleteMany({ where: { yearId, employeeId } });
  await transaction.logEntry.deleteMany({ where: { yearId, employeeId } });
  const snapshots = await transaction.snapshot.findMany({ where: { yearId, revision: { gte: sinceRevision } } });
  const ids = snapshots.map(({ datasetId }) => datasetId);
  await transaction.dataset.deleteMany({ where: { id: { in: ids } } });
  await revise(desk);
  await record(desk, "erased");
  await settleOpenBookings(desk);
  return ids;
}

/** From all their years at once. Gives the ids of the snapshots that held them, which go with their jobs and plans. */
export function erasePerson(database: Database, actor: Actor, yearId: string, employeeId: string): Promise<string[]> {
  return database.$transaction(async (transaction) => {
    const [{ personId }] = (await readExcerpt(transaction, yearId, [employeeId])).seats;
    const deleted: string[] = [];
    // Earliest first, and looked up afresh: a following year is opened under the lock of the one before it.
    for (;;) {
      const next = await transaction.staff.findFirst({ where: { personId }, orderBy: { year: { serial: "asc" } } });
      if (!next) break;
      deleted.push(...(await eraseFromYear(await lockYear(transaction, next.yearId, actor), personId)));
    }
    await transaction.person.deleteMany({ where: { id: personId } });
    return deleted;
  }, LONG_TRANSACTION);
}
