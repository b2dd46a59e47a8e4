import { readFileSync } from "node:fs";
import { httpProblemSchema } from "@leaveplan/domain";
import { installedFile } from "@leaveplan/runtime";
import * as z from "zod";
import { NAMED } from "./documents.ts";
import { type Route, route } from "./http/route.ts";

type Json = Record<string, unknown>;
type Direction = "input" | "output";

const BINARY = { type: "string", format: "binary" };

/** The schema itself is spelled out; named documents within it become references. */
function spellOut(schema: z.ZodType, io: Direction): Json {
  const { $schema: _dialect, ...json } = z.toJSONSchema(schema, {
    io,
    override({ zodSchema, jsonSchema }) {
      const named = zodSchema === (schema as unknown) ? undefined : reference(zodSchema, io);
      if (!named) return;
      for (const key of Object.keys(jsonSchema)) delete jsonSchema[key];
      Object.assign(jsonSchema, named);
    },
  });
  return json;
}

function reference(schema: unknown, io: Direction): Json | undefined {
  const name = Object.keys(NAMED[io]).find((candidate) => NAMED[io][candidate] === schema);
  return name === undefined ? undefined : { $ref: `#/components/schemas/${name}` };
}

function content(schema: z.ZodType, io: Direction, mediaType = "application/json"): Json {
  return { [mediaType]: { schema: reference(schema, io) ?? spellOut(schema, io) } };
}

function parameters(schema: z.ZodType | undefined, place: "query" | "header"): Json[] {
  const { properties = {}, required = [] } = (
    schema ? spellOut(schema, "input") : {}
  ) as z.core.JSONSchema.ObjectSchema;
  return Object.entries(properties).map(([name, field]) => ({
    name,
    in: place,
    required: required.includes(name),
    schema: field,
  }));
}

function describe(route: Route): Json {
  const {
    path,
    operationId,
    summary,
    query,
    headers,
    largeBody,
    body = largeBody?.schema,
    status = 200,
    answer,
  } = route;
  const inPath = [...path.matchAll(/\{(\w+)\}/g)].map(([, name]) => ({
    name,
    in: "path",
    required: true,
    schema: { type: "string" },
  }));
  const sent = body === "file" ? { "application/octet-stream": { schema: BINARY } } : body && content(body, "input");
  const answered = typeof answer === "string" ? { [answer]: {} } : answer && content(answer, "output");
  return {
    operationId,
    summary,
    "x-access": route.access,
    security: route.access === "anyone" ? [] : undefined,
    parameters: [...inPath, ...parameters(query, "query"), ...parameters(headers, "header")],
    requestBody: sent && { required: !route.bodyIsOptional, content: sent },
    responses: {
      [status]: { description: "Success", content: answered },
      default: {
        description: "An RFC 9457 problem document",
        content: content(httpProblemSchema, "output", "application/problem+json"),
      },
    },
  };
}

function describeApi(routes: Route[]): Json {
  const { version, description } = JSON.parse(readFileSync(installedFile("package.json"), "utf8"));
  const paths: Record<string, Json> = {};
  for (const definition of routes) (paths[definition.path] ??= {})[definition.method] = describe(definition);
  const schemas = (["input", "output"] as const).flatMap((io) =>
    Object.entries(NAMED[io]).map(([name, schema]) => [name, spellOut(schema, io)]),
  );
  return {
    openapi: "3.1.0",
    info: { title: "leaveplan", version, description },
    security: [{ token: [] }],
    paths,
    components: {
      schemas: Object.fromEntries(schemas),
      securitySchemes: {
        token: {
          type: "http",
          scheme: "bearer",
          description: "A session, or the API token if LEAVEPLAN_API_TOKEN is set",
        },
      },
    },
  };
}

export function openApiRoute(routes: Route[]): Route {
  let document: Json | undefined;
  return route({
    method: "get",
    path: "/openapi.json",
    operationId: "getOpenApi",
    access: "planner",
    summary: "This description",
    answer: z.record(z.string(), z.unknown()),
    handle: async () => (document ??= describeApi(routes)),
  });
}
