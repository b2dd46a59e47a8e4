import { InputError, LimitError, parseInput } from "@leaveplan/domain";
import type { Access } from "@leaveplan/domain/leave-year";
import { message } from "@leaveplan/messages";
import { type Actor, type Database, isId, type SignedIn } from "@leaveplan/store";
import type { Express, Request, Response } from "express";
import type * as z from "zod";
import { authorize, STRANGER } from "../access/callers.ts";
import { JSON_BYTES, notJson, readBody } from "./bodies.ts";
import { decodeJson } from "./decode-json.ts";
import { HttpError } from "./problems.ts";

export interface Call<Query, Body> {
  params: Record<string, string>;
  query: Query;
  body: Body;
  caller: SignedIn;
  actor: Actor;
  request: Request;
  response: Response;
}

/** One route. The same definition validates its requests and describes it in /openapi.json. */
export interface Route<Query = unknown, Body = unknown, Answer = unknown> {
  method: "get" | "post" | "put" | "patch" | "delete";
  /** In OpenAPI's notation: `/v1/jobs/{id}`. */
  path: string;
  operationId: string;
  summary: string;
  access: Access;
  query?: z.ZodType<Query>;
  headers?: z.ZodObject;
  /** With `"file"`, the handler reads the body itself. */
  body?: z.ZodType<Body> | "file";
  /** No body at all is then read as `{}`. */
  bodyIsOptional?: boolean;
  /** For a body that may be too large to parse here. Its `schema` only describes it. */
  largeBody?: { schema: z.ZodType; parse(request: Request, response: Response): Promise<Body> };
  status?: number;
  /** The schema of a JSON answer, or the media type of any other. */
  answer?: z.ZodType<Answer> | string;
  /** Returns the JSON answer, or nothing if there is none or it has sent the answer itself. */
  handle(call: Call<Query, Body>): Promise<NoInfer<Answer> | void>;
}

export function route<Query, Body, Answer>(definition: Route<Query, Body, Answer>): Route {
  return definition;
}

async function parseBody(
  { body, bodyIsOptional, largeBody }: Route,
  request: Request,
  response: Response,
): Promise<unknown> {
  if (largeBody) return largeBody.parse(request, response);
  if (typeof body !== "object") return undefined;
  const bytes = await readBody(request, JSON_BYTES.small);
  if (bodyIsOptional && bytes.length === 0) return parseInput(body, {});
  const decoded = decodeJson(bytes);
  if (decoded.notJson !== undefined) throw notJson(decoded.notJson);
  return parseInput(body, decoded.json);
}

/** Reports the faults of the headers, the query and the body together. */
async function validate(
  definition: Route,
  request: Request,
  response: Response,
): Promise<{ query: unknown; body: unknown }> {
  const parse = async (schema: z.ZodType | undefined, input: unknown): Promise<unknown> =>
    schema && parseInput(schema, input);
  const headerNames = Object.keys(definition.headers?.shape ?? {});
  const results = await Promise.allSettled([
    parse(definition.headers, Object.fromEntries(headerNames.map((name) => [name, request.get(name)]))),
    parse(definition.query, definition.query && request.query),
    parseBody(definition, request, response),
  ]);
  const errors = results.flatMap((result) => (result.status === "rejected" ? [result.reason] : []));
  if (errors.length > 0) {
    throw (
      errors.find((error) => error instanceof LimitError || !(error instanceof InputError)) ??
      new InputError(errors.flatMap(({ faults }) => faults))
    );
  }
  const [, query, body] = results.map((result) => (result as PromiseFulfilledResult<unknown>).value);
  return { query, body };
}

const ID_FIELDS: Record<string, string> = {
  jobs: "jobId",
  batches: "batchId",
  datasets: "datasetId",
  "leave-years": "leaveYearId",
  planners: "plannerId",
};

/** Whatever else a client put in an id's place is its own text, and stays out of the log. */
function loggedId(path: string, id = ""): Record<string, string> {
  return isId(id) ? { [ID_FIELDS[path.split("/")[2]]]: id } : {};
}

async function serve(database: Database, definition: Route, request: Request, response: Response): Promise<void> {
  const params = request.params as Record<string, string>;
  response.locals.route = definition.path;
  response.locals.logged = loggedId(definition.path, params.id);
  // Postgres can hold no such text, so no id has it.
  if (params.employeeId?.includes("\0")) throw new HttpError("not-found", message("service.missing.employee"));
  const { caller } = response.locals;
  const actor = await authorize(database, caller, definition.access, params);
  const input = await validate(definition, request, response);
  response.status(definition.status ?? 200);
  const answer = await definition.handle({ ...input, caller: caller ?? STRANGER, actor, params, request, response });
  if (answer !== undefined) response.json(answer);
  else if (!response.headersSent) response.end();
}

export function mountRoutes(app: Express, database: Database, routes: Route[]): void {
  for (const path of new Set(routes.map((definition) => definition.path))) {
    const atPath = routes.filter((definition) => definition.path === path);
    const mounted = app.route(path.replace(/\{(\w+)\}/g, ":$1"));
    for (const definition of atPath)
      mounted[definition.method]((request, response) => serve(database, definition, request, response));
    const allowed = atPath.map((definition) => definition.method.toUpperCase()).join(", ");
    mounted.all((_request, response) => {
      response.set("Allow", allowed);
      throw new HttpError("method-not-allowed", message("service.request.method", { allowed }));
    });
  }
}
