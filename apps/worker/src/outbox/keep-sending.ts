import { pause, repeat, withinTime } from "@leaveplan/runtime";
import { type Channel, claimDelivery, type Delivery, markDelivered, postponeDelivery } from "@leaveplan/store";
import type { WorkerContext } from "../context.ts";

const AT_ONCE = 4;
const LONGEST_PAUSE_SECONDS = 3_600;
const FINISHING_MS = 2_000;

export type Send = (delivery: Delivery) => Promise<void>;

/** Its message is shown to the planner, so it holds no secret. */
export class NotDelivered extends Error {
  readonly isFinal: boolean;

  constructor(message: string, isFinal = false) {
    super(message);
    this.isFinal = isFinal;
  }
}

/** Each channel has loops of its own, so that a receiver that hangs delays only its own messages. */
export function keepSending(
  { environment, database, log, stopping }: WorkerContext,
  channel: Channel,
  send?: Send,
): { close(): Promise<void> } {
  const {
    LEAVEPLAN_LEASE_SECONDS: lease,
    LEAVEPLAN_RETRY_SECONDS: firstPause,
    LEAVEPLAN_RECONCILE_SECONDS: idle,
  } = environment;
  const warn = (error: unknown): void => log.warn({ channel, error }, "cannot work through the outbox");

  async function holding(delivery: Delivery, sending: Promise<void>): Promise<void> {
    const sent = new AbortController();
    const renewing = pause((lease * 1000) / 3, sent.signal).then(() =>
      repeat((lease * 1000) / 3, sent.signal, () => postponeDelivery(database, delivery, lease), warn),
    );
    await sending.finally(() => (sent.abort(), renewing));
  }

  /** False if it is better to wait before the next: nothing is due, or the server is failing. */
  async function sendNext(): Promise<boolean> {
    const delivery = await claimDelivery(database, channel, lease);
    if (!delivery) return false;
    const { id: messageId, type, attempts } = delivery;
    try {
      await holding(delivery, send!(delivery));
    } catch (error) {
      if (!(error instanceof NotDelivered)) warn(error);
      const { message, isFinal } = error instanceof NotDelivered ? error : new NotDelivered("the worker failed");
      log.warn({ channel, type, messageId, attempts, reason: message }, "a message was not delivered");
      const seconds = Math.min(LONGEST_PAUSE_SECONDS, firstPause * 2 ** Math.min(attempts - 1, 30));
      await postponeDelivery(database, delivery, isFinal ? null : seconds, message);
      return isFinal;
    }
    await markDelivered(database, delivery);
    return true;
  }

  async function drain(): Promise<void> {
    while (!stopping.aborted && (await sendNext()));
  }

  const loops = Array.from({ length: send ? AT_ONCE : 0 }, () => repeat(idle * 1000, stopping, drain, warn));
  // What is still on its way by then is sent again, once its lease is over.
  return {
    close: () =>
      withinTime(FINISHING_MS, Promise.all(loops)).then(
        () => {},
        () => {},
      ),
  };
}
