import { message } from "@leaveplan/messages";
import { ipKeyGenerator, MemoryStore, type Options } from "express-rate-limit";
import type { Request } from "express";
import { HttpError } from "../http/problems.ts";

const MOST_A_MINUTE = 30;

/** Only failures are counted and turned away, so a good link works however often its office has mistyped. */
export function countingFailures(): (request: Request, failure: HttpError) => Promise<never> {
  const store = new MemoryStore();
  store.init({ windowMs: 60_000 } as Options);
  return async (request, failure) => {
    const { totalHits } = await store.increment(ipKeyGenerator(request.ip ?? ""));
    throw totalHits > MOST_A_MINUTE ? new HttpError("rate-limit", message("staff.refused.tooManyTries")) : failure;
  };
}
