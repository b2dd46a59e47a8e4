import type { Database } from "../database.ts";
import type { Message } from "../generated/client.ts";
import type { Channel } from "./channels.ts";

export type Delivery = Pick<
  Message,
  "id" | "type" | "yearId" | "personId" | "bookingId" | "data" | "attempts" | "createdAt"
>;

/** Takes the message that has been due longest. Unless it is settled or held, it is due again after the lease. */
export async function claimDelivery(
  database: Database,
  channel: Channel,
  leaseSeconds: number,
): Promise<Delivery | undefined> {
  const [delivery] = await database.$queryRaw<Delivery[]>`
    UPDATE outbox SET attempts = attempts + 1, due_at = now() + make_interval(secs => ${leaseSeconds})
    WHERE id = (SELECT id FROM outbox WHERE channel = ${channel} AND due_at <= now() ORDER BY due_at LIMIT 1 FOR UPDATE SKIP LOCKED)
    RETURNING id, type, year_id AS "yearId", person_id AS "personId", booking_id AS "bookingId", data, attempts, created_at AS "createdAt"`;
  return delivery;
}

/** Puts the next attempt off by `seconds`; with null there is none. */
export async function postponeDelivery(
  database: Database,
  { id, attempts }: Delivery,
  seconds: number | null,
  error?: string,
): Promise<void> {
  await database.$executeRaw`
    UPDATE outbox SET due_at = now() + make_interval(secs => ${seconds}), error = COALESCE(${error}, error)
    WHERE id = ${id}::uuid AND attempts = ${attempts} AND due_at IS NOT NULL`;
}

export async function markDelivered(database: Database, { id }: Delivery): Promise<void> {
  await database.message.updateMany({ where: { id }, data: { dueAt: null, error: null } });
}
