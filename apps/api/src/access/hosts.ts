import { isIPv4 } from "node:net";

/** The name in a `Host` header, in lower case and without its port; undefined if the header is malformed. */
export function hostnameOf(host: string): string | undefined {
  return /^(\[[\da-f:.]+\]|[\w.-]+)(:\d{1,5})?$/i.exec(host)?.[1].toLowerCase();
}

export function isLoopback(hostname: string): boolean {
  return ["localhost", "::1", "[::1]"].includes(hostname) || (isIPv4(hostname) && hostname.startsWith("127."));
}
