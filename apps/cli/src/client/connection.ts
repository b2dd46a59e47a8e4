import { setTimeout as sleep } from "node:timers/promises";
import { Failure, reasonFor, UsageError } from "../failure.ts";
import { Refusal } from "./refusal.ts";

export interface ConnectionOptions {
  url: string;
  /** The default is `LEAVEPLAN_API_TOKEN`. */
  token?: string;
  /** Once the service has answered, sit out its restarts and its requests to come back later. */
  patient?: boolean;
  /** Aborting ends the waiting between tries. */
  signal?: AbortSignal;
  /** Told once for each spell of trying again. */
  onDelay?: (message: string) => void;
}

export interface Call {
  method?: "POST" | "PUT" | "PATCH" | "DELETE";
  body?: Uint8Array<ArrayBuffer> | string;
  headers?: Record<string, string>;
}

type Outcome = { body: Buffer<ArrayBuffer> } | { failure: Failure; passing: boolean; retryAfterMs?: number };

const BRIEF_PATIENCE_MS = 4_000;
const LONG_PATIENCE_MS = 30 * 60_000;
const FIRST_BACK_OFF_MS = 100;
const LONGEST_BACK_OFF_MS = 2_000;
const PASSING_STATUSES = [408, 429, 502, 503, 504];

function baseUrl(text: string): string {
  const withScheme = text.includes("://") ? text : `http://${text}`;
  const url = URL.canParse(withScheme) ? new URL(withScheme) : undefined;
  if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password) {
    throw new UsageError("--url or LEAVEPLAN_URL must be an address such as http://127.0.0.1:8080, with no password.");
  }
  return url.origin + url.pathname.replace(/\/+$/, "");
}

/** The header holds seconds or a date. */
function retryAfterMs(header: string | null): number | undefined {
  if (header === null) return undefined;
  const delay = /^\d+$/.test(header) ? Number(header) * 1000 : Date.parse(header) - Date.now();
  return Number.isNaN(delay) ? undefined : delay;
}

/** HTTP to the service. Any call may be sent twice, so one that must not act twice carries an Idempotency-Key. */
export class Connection {
  readonly url: string;
  readonly #options: ConnectionOptions;
  readonly #authorization: Record<string, string>;
  #hasAnswered = false;

  constructor(options: ConnectionOptions) {
    const token = (options.token ?? process.env.LEAVEPLAN_API_TOKEN)?.trim();
    if (token && !/^[!-~]+$/.test(token)) throw new UsageError("LEAVEPLAN_API_TOKEN must be visible ASCII, no spaces.");
    this.url = baseUrl(options.url);
    this.#options = options;
    this.#authorization = token ? { Authorization: `Bearer ${token}` } : {};
  }

  async bytes(path: string, call: Call = {}): Promise<Buffer<ArrayBuffer>> {
    const { patient, signal, onDelay } = this.#options;
    let failingSince: number | undefined;
    let told = false;
    for (let backOff = FIRST_BACK_OFF_MS; ; backOff = Math.min(backOff * 2, LONGEST_BACK_OFF_MS)) {
      const outcome = await this.#try(path, call);
      if ("body" in outcome) return outcome.body;
      failingSince ??= Date.now();
      const delay = Math.max(outcome.retryAfterMs ?? 0, backOff);
      const waiting = patient && this.#hasAnswered;
      const patience = waiting ? LONG_PATIENCE_MS : BRIEF_PATIENCE_MS;
      if (!outcome.passing || Date.now() + delay - failingSince > patience) throw outcome.failure;
      if (waiting && !told) onDelay?.(`${outcome.failure.message} (trying again)`);
      told = true;
      await sleep(delay, undefined, { signal });
    }
  }

  async json<Answer>(path: string, call?: Call): Promise<Answer> {
    const body = await this.bytes(path, call);
    try {
      return JSON.parse(body.toString());
    } catch {
      throw new Failure(`${this.url} did not answer as leaveplan does. Check --url.`);
    }
  }

  async #try(path: string, { method, body, headers }: Call): Promise<Outcome> {
    try {
      const response = await fetch(this.url + path, { method, body, headers: { ...this.#authorization, ...headers } });
      const answer = Buffer.from(await response.arrayBuffer());
      this.#hasAnswered = true;
      if (response.ok) return { body: answer };
      return {
        failure: new Refusal(response, answer.toString()),
        passing: PASSING_STATUSES.includes(response.status),
        retryAfterMs: retryAfterMs(response.headers.get("Retry-After")),
      };
    } catch (error) {
      const hint = this.#hasAnswered ? "" : '\nStart it with "leaveplan up", or give its address with --url.';
      const reason = reasonFor((error as Error).cause ?? error);
      return { failure: new Failure(`Cannot reach the service at ${this.url}: ${reason}${hint}`), passing: true };
    }
  }
}
