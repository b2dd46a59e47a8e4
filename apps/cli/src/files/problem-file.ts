import { formatCount, type Problem } from "@leaveplan/domain";
import { writeProblemCsvZip, writeProblemWorkbook } from "@leaveplan/formats";
import { printResult } from "../terminal/output.ts";
import { jsonDocument, type OutputFile } from "./output-file.ts";

const WRITERS = { json: jsonDocument, xlsx: writeProblemWorkbook, zip: writeProblemCsvZip };

export const PROBLEM_FORMATS = ["json", "xlsx", "zip"] as const;

export async function saveProblem(
  problem: Problem,
  output: OutputFile<keyof typeof WRITERS>,
  flags: { json?: boolean },
): Promise<void> {
  output.write(await WRITERS[output.format](problem));
  const saved = {
    out: output.path,
    employees: problem.employees.length,
    qualifications: problem.qualifications.length,
  };
  printResult(
    flags,
    saved,
    () =>
      `Wrote ${saved.out}: ${formatCount(saved.employees, "employee")}, ${formatCount(saved.qualifications, "qualification")}`,
  );
}
