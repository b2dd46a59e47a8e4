import { type Fault, faultAt, type HttpProblem, InputError, LimitError } from "@leaveplan/domain";
import { english, type Message, message, verbatim } from "@leaveplan/messages";
import type { Logger } from "@leaveplan/runtime";
import { DoesNotFit, isOutage, Refusal, type RefusalReason } from "@leaveplan/store";
import type { ErrorRequestHandler, Request, Response } from "express";
import { firstFaults } from "../first-faults.ts";

const RETRY_AFTER_SECONDS = "5";
const LINGER_MILLISECONDS = 10_000;

const PROBLEM_TYPES = {
  malformed: [400, "The request cannot be read"],
  unauthorized: [401, "The API token is needed"],
  forbidden: [403, "The request is not allowed from there"],
  "not-allowed": [403, "The caller may not do this"],
  "not-found": [404, "Not found"],
  "method-not-allowed": [405, "The route does not take this method"],
  conflict: [409, "The leave year does not allow this now"],
  "in-use": [409, "Still in use"],
  "no-plan": [409, "The job has no plan"],
  limit: [413, "The input is past a limit"],
  "media-type": [415, "The body is in a form that is not accepted"],
  "invalid-input": [422, "The input is not valid"],
  "key-reused": [422, "The idempotency key belongs to another request"],
  "rate-limit": [429, "Too many requests"],
  "queue-full": [429, "The queue is full"],
  internal: [500, "Something went wrong in the server"],
  busy: [503, "The server is busy"],
  unavailable: [503, "The service is unavailable"],
} as const;
type ProblemType = keyof typeof PROBLEM_TYPES;

const REFUSALS: Record<RefusalReason, ProblemType> = {
  notFound: "not-found",
  inUse: "in-use",
  keyReused: "key-reused",
  queueFull: "queue-full",
  conflict: "conflict",
};

export class HttpError extends Error {
  override readonly name = "HttpError";
  readonly type: ProblemType;
  readonly faults: Fault[];

  /** `path` is the field or header at fault. */
  constructor(type: ProblemType, cause: Message | InputError, path?: string) {
    super(cause instanceof InputError ? cause.message : english.tell(cause));
    this.type = type;
    this.faults = cause instanceof InputError ? firstFaults(cause.faults) : [faultAt({ path }, cause)];
  }
}

function recognize(error: unknown): HttpError | undefined {
  if (error instanceof HttpError) return error;
  if (error instanceof Refusal) return new HttpError(REFUSALS[error.reason], error.said, error.path);
  if (error instanceof InputError) {
    return new HttpError(error instanceof LimitError ? "limit" : "invalid-input", error);
  }
  if (error instanceof URIError) return new HttpError("malformed", message("service.request.brokenEscape"));
  const status = (error as { status?: number } | undefined)?.status ?? 500;
  // Express's own refusals, such as a bad Range header for one of the page's files.
  if (status >= 400 && status < 500) return new HttpError("malformed", verbatim((error as Error).message));
  if (isOutage(error)) return new HttpError("unavailable", message("service.trouble.database"));
  return undefined;
}

/** Node closes a one-off connection as the response ends, and a client that is still sending would miss the answer. */
function answerWhileReceiving(request: Request, response: Response, body: string): void {
  response.set("Content-Length", String(Buffer.byteLength(body))).write(body);
  const end = (): void => void response.end();
  setTimeout(end, LINGER_MILLISECONDS).unref();
  request.once("close", end).resume();
}

/** Turns any error into an RFC 9457 problem document. */
export function answerWithProblem(log: Logger): ErrorRequestHandler {
  return (error, request, response, _next) => {
    if (request.socket.destroyed) return;
    const known = recognize(error);
    if (!known) log.error({ error, ...response.locals.logged }, "request failed");
    if (response.headersSent) return void response.destroy();

    const { type, message: detail, faults } = known ?? new HttpError("internal", message("service.trouble.internal"));
    const [status, title] = PROBLEM_TYPES[type];
    const problem: HttpProblem = {
      type: `urn:leaveplan:problem:${type}`,
      title,
      status,
      detail,
      errors: faults,
      reason: error instanceof DoesNotFit ? error.why : undefined,
    };
    if ([429, 503].includes(status) && !response.get("Retry-After")) response.set("Retry-After", RETRY_AFTER_SECONDS);
    response.status(status).type("application/problem+json");
    if (request.complete || response.shouldKeepAlive) response.json(problem);
    else answerWhileReceiving(request, response, JSON.stringify(problem));
  };
}
