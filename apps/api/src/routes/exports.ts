import { idSchema, textSchema } from "@leaveplan/domain";
import { EXPORT_EXTENSIONS, type ExportFormat } from "@leaveplan/formats";
import { message } from "@leaveplan/messages";
import { getJob } from "@leaveplan/store";
import type { Response } from "express";
import * as z from "zod";
import type { ApiContext } from "../context.ts";
import { languageQuery, WORKBOOK_TYPE } from "../http/downloads.ts";
import { HttpError } from "../http/problems.ts";
import { type Route, route } from "../http/route.ts";
import { plannedJob } from "./plans.ts";

export const EXPORTS: [format: ExportFormat, name: string, type: string, operationId: string, summary: string][] = [
  ["ics", "plan", "text/calendar", "getPlanCalendar", "A dated plan as an iCalendar file"],
  ["csv", "plan", "text/csv", "getPlanCsv", "A dated plan as a flat CSV file"],
  ["t7", "t7", WORKBOOK_TYPE, "getFormT7", "A dated plan as the Russian form T-7"],
];

// Strict, so that a misspelt `employee` cannot hand out everyone's leave.
export const exportQuery = z.strictObject({
  ...languageQuery.shape,
  employee: idSchema.optional(),
  organisation: textSchema.optional(),
  calendarName: textSchema.optional(),
});

/** Only the letters and digits of an id go into a file's name. */
function fileNamePart(id: string): string {
  return [...id.replace(/[^\p{L}\p{N}]+/gu, "_")].slice(0, 40).join("");
}

/** No `file` means no such employee. */
export function sendExport(
  response: Response,
  name: string,
  format: ExportFormat,
  employee: string | undefined,
  file: Uint8Array | null,
): void {
  if (!file) throw new HttpError("not-found", message("service.missing.employee"), "employee");
  const whose = employee === undefined ? "" : `-${fileNamePart(employee)}`;
  response.attachment(`${name}${whose}.${EXPORT_EXTENSIONS[format]}`).send(file);
}

export function exportRoutes({ database, tasks }: ApiContext): Route[] {
  return EXPORTS.map(([format, name, type, operationId, summary]) =>
    route({
      method: "get",
      path: `/v1/jobs/{id}/${name}.${EXPORT_EXTENSIONS[format]}`,
      operationId,
      access: "planner",
      summary,
      query: exportQuery,
      answer: type,
      async handle({ params: { id }, query: options, response }) {
        const { finishedAt } = await getJob(database, id);
        const file = await tasks.reserve(response, async (run) =>
          run("exportPlan", { ...(await plannedJob(database, id)), format, options, finishedAt }),
        );
        sendExport(response, `${name}-${id.slice(0, 8)}`, format, options.employee, file);
      },
    }),
  );
}
