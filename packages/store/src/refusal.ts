import { english, type Message, message } from "@leaveplan/messages";

export type RefusalReason = "notFound" | "inUse" | "keyReused" | "queueFull" | "conflict";

/** A request that the stored state does not allow. */
export class Refusal extends Error {
  override readonly name = "Refusal";
  readonly reason: RefusalReason;
  readonly said: Message;
  /** The field of the request that is at fault. */
  readonly path?: string;

  constructor(reason: RefusalReason, said: Message, path?: string) {
    super(english.tell(said));
    this.reason = reason;
    this.said = said;
    this.path = path;
  }
}

/** Postgres fails on a malformed UUID; to a caller it is just an id that names nothing. */
export function isId(text: string): boolean {
  return /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i.test(text);
}

/** The row that `find` gives for `id`, or else a refusal. */
export async function existing<Row>(
  kind: "dataset" | "job" | "batch" | "leaveYear" | "booking" | "planner",
  id: string,
  find: (where: { id: string }) => Promise<Row | null>,
  path?: string,
): Promise<Row> {
  const row = isId(id) ? await find({ id }) : null;
  if (row === null) throw new Refusal("notFound", message(`service.missing.${kind}`), path);
  return row;
}
