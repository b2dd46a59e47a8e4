import type { Page } from "@leaveplan/domain";
import type { LogEntry } from "@leaveplan/domain/leave-year";
import type { Database } from "../database.ts";
import { type PageRequest, readPage } from "../paging.ts";
import { type Desk, readYear } from "./desk.ts";

/** `detail` holds nobody's id, name or address, so that erasing a person need not search it. */
export async function record(
  { transaction, year, actor }: Desk,
  action: string,
  employeeId?: string,
  detail: object = {},
): Promise<void> {
  await transaction.logEntry.createMany({
    data: { yearId: year.id, action, role: actor.role, actorId: actor.personId, employeeId, detail },
  });
}

export async function readLog(
  database: Database,
  yearId: string,
  request: PageRequest & { employee?: string },
): Promise<Page<LogEntry>> {
  await readYear(database, yearId);
  const actor = { select: { plannerName: true, staff: { where: { yearId }, select: { employeeId: true } } } };
  const page = await readPage(request, (query) =>
    database.logEntry.findMany({
      ...query,
      where: { ...query.where, yearId, employeeId: request.employee },
      include: { actor },
    }),
  );
  const items = page.items.map(({ at, action, role, actor: by, employeeId, detail }) => ({
    at: at.toISOString(),
    action,
    by: {
      role: role as LogEntry["by"]["role"],
      name: by?.plannerName ?? null,
      employeeId: by?.staff[0]?.employeeId ?? null,
    },
    employeeId,
    detail: detail as LogEntry["detail"],
  }));
  return { ...page, items };
}
