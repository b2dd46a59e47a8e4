import { createHmac } from "node:crypto";
import type { WorkerContext } from "../context.ts";
import { NotDelivered, type Send } from "./keep-sending.ts";

const TIMEOUT_MS = 15_000;

/** Signed as the Standard Webhooks specification says. */
export function webhookSender({ environment }: WorkerContext): Send | undefined {
  const { LEAVEPLAN_WEBHOOK_URL: url, LEAVEPLAN_WEBHOOK_SECRET: secret } = environment;
  if (!url || !secret) return undefined;
  const key = Buffer.from(secret.replace(/^whsec_/, ""), "base64");

  return async ({ id, type, createdAt, data }) => {
    const body = JSON.stringify({ type, timestamp: createdAt.toISOString(), data });
    const now = String(Math.floor(Date.now() / 1000));
    const signature = createHmac("sha256", key).update(`${id}.${now}.${body}`).digest("base64");
    const headers = {
      "content-type": "application/json",
      "webhook-id": id,
      "webhook-timestamp": now,
      "webhook-signature": `v1,${signature}`,
    };
    const response = await fetch(url, {
      method: "POST",
      headers,
      body,
      redirect: "manual",
      signal: AbortSignal.timeout(TIMEOUT_MS),
    }).catch((error: Error & { cause?: { code?: string } }) => {
      throw new NotDelivered(`no answer (${error.cause?.code ?? error.name})`);
    });
    await response.body?.cancel().catch(() => {});
    if (!response.ok) throw new NotDelivered(`HTTP ${response.status}`);
  };
}
