import { existsSync, readFileSync } from "node:fs";
import { type Dataset, exampleProblem } from "@leaveplan/domain";
import { writeProblemWorkbook } from "@leaveplan/formats";
import { installedFile } from "@leaveplan/runtime";

const SYNTHETIC_EMPLOYEES = 2_400;

/** A GET, or with a body a POST. Any refusal ends the benchmark. */
export async function call<Answer>(url: string, body?: object): Promise<Answer> {
  const sent = body instanceof Uint8Array ? body : JSON.stringify(body);
  const response = await fetch(url, { method: body ? "POST" : "GET", body: sent });
  if (!response.ok) throw new Error(`${url} answered ${response.status}: ${await response.text()}`);
  return (await response.json()) as Answer;
}

/** The airline workbook where it is present and no size is asked for; else a synthetic one. */
export async function benchmarkWorkbook(employees?: number): Promise<{ name: string; bytes: Uint8Array }> {
  const airline = installedFile("../shared/data/airline/input_vacation.xlsx");
  if (employees === undefined && existsSync(airline)) return { name: "airline workbook", bytes: readFileSync(airline) };
  const problem = exampleProblem({ employees: employees ?? SYNTHETIC_EMPLOYEES });
  return {
    name: `synthetic workbook of ${problem.employees.length} staff`,
    bytes: await writeProblemWorkbook(problem),
  };
}

export function upload(url: string, bytes: Uint8Array): Promise<Dataset> {
  return call(`${url}/v1/datasets`, bytes);
}
