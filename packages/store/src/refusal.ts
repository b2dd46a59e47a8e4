export type RefusalReason = "notFound" | "inUse" | "keyReused" | "queueFull";

/** A request that the stored state does not allow. */
export class Refusal extends Error {
  override readonly name = "Refusal";
  readonly reason: RefusalReason;
  /** The field of the request that is at fault. */
  readonly path?: string;

  constructor(reason: RefusalReason, message: string, path?: string) {
    super(message);
    this.reason = reason;
    this.path = path;
  }
}

type RowKind = "dataset" | "job" | "batch";

export function notFound(kind: RowKind, path?: string): Refusal {
  return new Refusal("notFound", `there is no ${kind} with this id`, path);
}

/** Postgres fails on a malformed UUID; to a caller it is just an id that names nothing. */
export function isId(text: string): boolean {
  return /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i.test(text);
}

/** The row that `find` gives for `id`, or else a refusal. */
export async function existing<Row>(
  kind: RowKind,
  id: string,
  find: (where: { id: string }) => Promise<Row | null>,
  path?: string,
): Promise<Row> {
  const row = isId(id) ? await find({ id }) : null;
  if (row === null) throw notFound(kind, path);
  return row;
}
