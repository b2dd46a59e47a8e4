import { MODELS } from "@leaveplan/domain";
import * as z from "zod";
import type { ApiContext } from "../context.ts";
import { ANY } from "../documents.ts";
import { languageQuery, sendPacked, sendWorkbook, WORKBOOK_TYPE } from "../http/downloads.ts";
import { type Route, route } from "../http/route.ts";

const TEMPLATE_EMPLOYEES = 12;

// Not strict: these routes once took no query, and so ignored any.
const query = z.object({ kind: z.enum(MODELS.map(({ kind }) => kind)).default("monthly") });

export function exampleRoutes({ tasks }: ApiContext): Route[] {
  return [
    route({
      method: "get",
      path: "/v1/example",
      operationId: "getExample",
      access: "planner",
      summary: "A synthetic problem document",
      query,
      answer: ANY.problem,
      handle: async ({ query: { kind }, response }) =>
        sendPacked(response, await tasks.run(response, "example", { kind })),
    }),
    route({
      method: "get",
      path: "/v1/example.xlsx",
      operationId: "getExampleWorkbook",
      access: "planner",
      summary: "The same problem as a labelled workbook",
      query: query.extend(languageQuery.shape),
      answer: WORKBOOK_TYPE,
      handle: async ({ query: { kind, language }, response }) =>
        sendWorkbook(response, "example", await tasks.run(response, "exampleWorkbook", { kind, language })),
    }),
    route({
      method: "get",
      path: "/v1/template.xlsx",
      operationId: "getTemplateWorkbook",
      access: "planner",
      summary: "A small labelled workbook to fill in",
      query: query.extend(languageQuery.shape),
      answer: WORKBOOK_TYPE,
      handle: async ({ query: { kind, language }, response }) =>
        sendWorkbook(
          response,
          "template",
          await tasks.run(response, "exampleWorkbook", { kind, language, employees: TEMPLATE_EMPLOYEES }),
        ),
    }),
  ];
}
