import { constants, deflateRawSync } from "node:zlib";
import { LimitError, LIMITS } from "@leaveplan/domain";
import { Zip, type ZipInputFile } from "fflate";
import { describe, expect, test } from "vitest";
import { readProblem } from "../src/index.ts";
import { csvZip, faultsOf, read, type Tables, workbook } from "./support/files.ts";
import { longForm, organisers, SMALL } from "./support/layouts.ts";

const MEGABYTE = 1024 * 1024;

/** A workbook whose one sheet unzips to this many megabytes, whatever size its headers declare. */
function swollen(megabytes: number, declared: number) {
  const block = deflateRawSync(Buffer.alloc(MEGABYTE, " "), { finishFlush: constants.Z_FULL_FLUSH });
  const parts: Uint8Array[] = [];
  const zip = new Zip((_, part) => parts.push(part));
  const file: ZipInputFile = { filename: "xl/worksheets/sheet1.xml", size: declared, crc: 0, compression: 8 };
  zip.add(file);
  file.ondata?.(null, Buffer.concat([...Array(megabytes).fill(block), deflateRawSync("")]), true);
  zip.end();
  return Buffer.concat(parts);
}

async function expectLimit(bytes: Uint8Array, limit: string) {
  const error = await readProblem(bytes).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(LimitError);
  expect(error.message).toContain(`limit of ${limit}`);
}

test("a file past 50 MB is refused", async () => {
  await expectLimit(Buffer.alloc(LIMITS.uploadBytes + 1, " "), "50 MB");
});

test.each([
  ["says so", 501 * MEGABYTE],
  ["claims to be small", 1_000],
  ["claims to be just within it", 499 * MEGABYTE],
])("a workbook that unzips past 500 MB is refused when it %s", async (_, declared) => {
  await expectLimit(swollen(501, declared), "500 MB once unzipped");
});

test("a workbook that lies about a size within the limit is refused as damaged", async () => {
  expect(await faultsOf(readProblem(swollen(3, 1_000)))).toEqual([expect.stringContaining("damaged")]);
});

describe.each([
  ["a workbook", (tables: Tables) => workbook(tables)],
  ["CSV", (tables: Tables) => csvZip(tables)],
])("in %s", (_, save) => {
  test("one employee past the limit is refused", async () => {
    const PersonalLevel = Array.from({ length: LIMITS.employees + 1 }, (_, at) => [1_000 + at, 1]);
    await expectLimit(save({ ...organisers(), PersonalLevel }), "100,000 employees");
  });

  test("one qualification past the limit is refused", async () => {
    const Quals = Array.from({ length: LIMITS.qualifications + 1 }, (_, at) => [`Q${at}`]);
    await expectLimit(save({ ...organisers(), Quals }), "500 qualifications");
  });
});

test.each([
  ["employees", "100,000 employees"],
  ["qualifications", "500 qualifications"],
] as const)("JSON is refused as soon as its %s pass the limit, before its end is read", async (list, limit) => {
  await expectLimit(Buffer.from(`{"${list}": [${"{},".repeat(LIMITS[list] + 1)} and here it breaks off`), limit);
});

test("500 qualifications are read", async () => {
  const qualifications = Array.from({ length: 500 }, (_, at) => ({ ...SMALL.qualifications[0], id: `Q${at + 1}` }));
  const problem = {
    ...SMALL,
    qualifications,
    employees: SMALL.employees.with(3, { ...SMALL.employees[3], qualifications: ["Q500"] }),
  };
  expect(await read(organisers(problem))).toEqual({ problem, notes: [] });
});

test.each([organisers(), longForm()])(
  "a stray cell in the far corner of every sheet is only reported (%#)",
  async (tables) => {
    const corner = '<row r="1048576"><c r="XFD1048576" t="inlineStr"><is><t>stray</t></is></c></row></sheetData>';
    const { problem, notes } = await read(workbook(tables, (xml) => xml.replace("</sheetData>", corner)));
    expect(problem).toEqual(SMALL);
    expect(notes).toContainEqual(expect.stringContaining("PersonalLevel!XFD1048576"));
  },
);

test("cells scattered along a diagonal are refused before they fill the memory", async () => {
  const diagonal = Array.from({ length: 16_000 }, (_, row) => Object.assign([], { [row]: 1 }));
  await expectLimit(workbook({ ...organisers(), MaxFly: diagonal }), "12,000,000 cells");
});
