import { once } from "node:events";
import { createServer, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import { Webhook } from "standardwebhooks";

const SECRET = `whsec_${Buffer.from("a secret of thirty-two bytes, ok").toString("base64")}`;

interface Received {
  id: string;
  path?: string;
  type: string;
  data: Record<string, string>;
}

export interface Receiver {
  variables: Record<string, string>;
  received: Received[];
  behaviour: { answer(response: ServerResponse): unknown };
  stop(): void;
}

/** Takes webhooks on loopback. One whose signature the reference library refuses is listed as "forged". */
export async function startReceiver(): Promise<Receiver> {
  const received: Received[] = [];
  const behaviour = { answer: (response: ServerResponse): unknown => response.end() };
  const server = createServer(async (request, response) => {
    const body = await text(request).catch(() => undefined);
    if (body === undefined) return;
    const about = { id: String(request.headers["webhook-id"]), path: request.url };
    try {
      const event = new Webhook(SECRET).verify(body, request.headers as Record<string, string>) as Received;
      received.push({ ...event, ...about });
    } catch {
      received.push({ type: "forged", data: {}, ...about });
    }
    behaviour.answer(response);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/hook`;
  return {
    variables: { LEAVEPLAN_WEBHOOK_URL: url, LEAVEPLAN_WEBHOOK_SECRET: SECRET },
    received,
    behaviour,
    stop: (): void => void server.close().closeAllConnections(),
  };
}
