import { textSchema } from "@leaveplan/domain/common";
import {
  countriesSchema,
  dateSchema,
  importOptionsSchema,
  importResultSchema,
  publicHolidaysSchema,
} from "@leaveplan/domain/dated";
import * as z from "zod";
import type { ApiContext } from "../context.ts";
import { AtMost } from "../http/at-most.ts";
import { sendPacked } from "../http/downloads.ts";
import { type Route, route } from "../http/route.ts";
import { withUploadedFile } from "../http/uploads.ts";

const language = z.enum(["en", "ru"]).optional();

/** The body is the file, so the options travel as one JSON document in the query. */
const options = z
  .string()
  .describe("The options of `import`, as a JSON object")
  .transform((text, context): unknown => {
    try {
      return JSON.parse(text);
    } catch {
      context.addIssue("expected a JSON object");
      return z.NEVER;
    }
  })
  .pipe(importOptionsSchema);

export function importRoutes({ environment, tasks }: ApiContext): Route[] {
  const uploads = new AtMost(environment.LEAVEPLAN_UPLOAD_LIMIT, "uploads");
  return [
    route({
      method: "post",
      path: "/v1/imports",
      operationId: "importLeave",
      access: "planner",
      summary: "Read a list or chart of leave, and get the dated problem or what is still needed. Nothing is stored",
      query: z.strictObject({ name: textSchema.optional(), options: options.optional() }),
      body: "file",
      answer: importResultSchema,
      async handle({ query, request, response }) {
        const given = { ...query.options, fileName: query.name };
        const result = await uploads.run(() =>
          withUploadedFile(request, (path) => tasks.run(response, "importLeave", { path, options: given })),
        );
        await sendPacked(response, result);
      },
    }),
    route({
      method: "get",
      path: "/v1/countries",
      operationId: "listCountries",
      access: "planner",
      summary: "The countries and regions whose public holidays are known",
      query: z.strictObject({ language }),
      answer: countriesSchema,
      handle: ({ query, response }) => tasks.run(response, "listCountries", query),
    }),
    route({
      method: "get",
      path: "/v1/countries/{code}/holidays",
      operationId: "getPublicHolidays",
      access: "planner",
      summary: "The public holidays of a country (RU) or region (DE-BY) in a period",
      query: z.strictObject({ start: dateSchema, end: dateSchema, language }),
      answer: publicHolidaysSchema,
      handle: ({ params, query, response }) =>
        tasks.run(response, "publicHolidays", { country: params.code, ...query }),
    }),
  ];
}
