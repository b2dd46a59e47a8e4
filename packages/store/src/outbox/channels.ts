import type { OutboxState } from "@leaveplan/domain/leave-year";
import { type Logger, pause, repeat, type ServiceEnvironment } from "@leaveplan/runtime";
import type { Database } from "../database.ts";
import { readYear } from "../leave-years/desk.ts";

export type Channel = "mail" | "webhook";

const HOUR_MS = 60 * 60_000;

/** Says that these are set up, and forgets what is old: a message is tried for a week, and kept for a month. */
async function tendOutbox(database: Database, channels: Channel[]): Promise<void> {
  await database.$executeRaw`
    INSERT INTO channels SELECT unnest(${channels}::text[]), now() ON CONFLICT (name) DO UPDATE SET seen_at = now()`;
  await database.$executeRaw`DELETE FROM channels WHERE seen_at < now() - interval '7 days'`;
  await database.$executeRaw`
    UPDATE outbox SET due_at = NULL, error = COALESCE(error, 'no server is set')
    WHERE due_at IS NOT NULL AND created_at < now() - interval '7 days'`;
  await database.$executeRaw`DELETE FROM outbox WHERE created_at < now() - interval '30 days'`;
  await database.$executeRaw`DELETE FROM credentials WHERE expires_at < now()`;
}

export async function isMailSetUp(database: Database): Promise<boolean> {
  return (await database.channel.count({ where: { name: "mail" } })) > 0;
}

const FAILURES_LISTED = 20;

/** The year's messages, and the webhooks of jobs, which belong to no year. */
export async function getOutboxState(database: Database, yearId: string): Promise<OutboxState> {
  await readYear(database, yearId);
  const ofYear = { OR: [{ yearId }, { yearId: null, channel: "webhook" }] };
  const failing = { ...ofYear, error: { not: null } };
  const person = { select: { staff: { where: { yearId }, select: { employeeId: true } } } };
  const failures = await database.message.findMany({
    where: failing,
    include: { person },
    orderBy: { createdAt: "desc" },
    take: FAILURES_LISTED,
  });
  return {
    mail: await isMailSetUp(database),
    sent: await database.message.count({ where: { yearId, error: null, dueAt: null } }),
    waiting: await database.message.count({ where: { yearId, error: null, dueAt: { not: null } } }),
    failing: await database.message.count({ where: failing }),
    failures: failures.map(({ channel, type, error, attempts, dueAt, person: to }) => ({
      channel,
      type,
      employeeId: to?.staff[0]?.employeeId ?? null,
      error: error!,
      attempts,
      givenUp: dueAt === null,
    })),
  };
}

/** Tends the outbox now, before the process takes any work, and then every hour. */
export async function keepOutbox(
  database: Database,
  environment: ServiceEnvironment,
  log: Logger,
  signal: AbortSignal,
): Promise<void> {
  const channels: Channel[] = [];
  if (environment.SMTP_URL) channels.push("mail");
  if (environment.LEAVEPLAN_WEBHOOK_URL) channels.push("webhook");
  const tend = (): Promise<void> => tendOutbox(database, channels);
  const warn = (error: unknown): void => log.warn({ error }, "cannot tend the outbox");
  await tend().catch(warn);
  void pause(HOUR_MS, signal).then(() => repeat(HOUR_MS, signal, tend, warn));
}
