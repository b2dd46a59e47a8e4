import { problemSchema } from "@leaveplan/domain";
import type { ApiContext } from "../context.ts";
import { sendPacked, sendWorkbook, WORKBOOK_TYPE } from "../http/downloads.ts";
import { type Route, route } from "../http/route.ts";

const TEMPLATE_EMPLOYEES = 12;

export function exampleRoutes({ tasks }: ApiContext): Route[] {
  return [
    route({
      method: "get",
      path: "/v1/example",
      operationId: "getExample",
      summary: "A synthetic problem document",
      answer: problemSchema,
      handle: async ({ response }) => sendPacked(response, await tasks.run(response, "example", {})),
    }),
    route({
      method: "get",
      path: "/v1/example.xlsx",
      operationId: "getExampleWorkbook",
      summary: "The same problem as a labelled workbook",
      answer: WORKBOOK_TYPE,
      handle: async ({ response }) =>
        sendWorkbook(response, "example", await tasks.run(response, "exampleWorkbook", {})),
    }),
    route({
      method: "get",
      path: "/v1/template.xlsx",
      operationId: "getTemplateWorkbook",
      summary: "A small labelled workbook to fill in",
      answer: WORKBOOK_TYPE,
      handle: async ({ response }) =>
        sendWorkbook(
          response,
          "template",
          await tasks.run(response, "exampleWorkbook", { employees: TEMPLATE_EMPLOYEES }),
        ),
    }),
  ];
}
