import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { errorCode, Failure, reasonFor } from "../failure.ts";

export const LOOPBACK = "127.0.0.1";

async function listenBriefly(host: string, port: number): Promise<number> {
  const server = createServer().listen(port, host);
  await once(server, "listening");
  const address = server.address() as AddressInfo;
  await once(server.close(), "close");
  return address.port;
}

export function freePort(): Promise<number> {
  return listenBriefly(LOOPBACK, 0);
}

export async function assertCanListen(host: string, port: number): Promise<void> {
  try {
    await listenBriefly(host, port);
  } catch (error) {
    throw new Failure(
      errorCode(error) === "EADDRINUSE"
        ? `Port ${port} is already in use. Stop what is using it, or choose another with --port.`
        : `Cannot listen on ${host}, port ${port}: ${reasonFor(error)}`,
    );
  }
}

/** Tries `probe` until it resolves. */
export async function untilAnswers(probe: () => Promise<unknown>, signal: AbortSignal): Promise<void> {
  for (;;) {
    try {
      await probe();
      return;
    } catch {
      await sleep(50, undefined, { signal });
    }
  }
}
