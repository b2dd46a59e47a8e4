import type { Page } from "@leaveplan/domain";

export interface PageRequest {
  limit: number;
  /** The `serial` of the last row of the page before. */
  cursor?: string;
}

interface PageQuery {
  where: { serial?: { lt: bigint } };
  orderBy: { serial: "desc" };
  take: number;
}

/** Newest first. One row beyond the page tells whether another page follows. */
export async function readPage<Row extends { serial: bigint }>(
  { limit, cursor }: PageRequest,
  find: (query: PageQuery) => Promise<Row[]>,
): Promise<Page<Row>> {
  const where = cursor === undefined ? {} : { serial: { lt: BigInt(cursor) } };
  const rows = await find({ where, orderBy: { serial: "desc" }, take: limit + 1 });
  return { items: rows.slice(0, limit), nextCursor: rows.length > limit ? String(rows[limit - 1].serial) : null };
}
