import { isDeepStrictEqual } from "node:util";
import { InputError, MONTH_NAMES, MONTHS } from "@leaveplan/domain";
import { describe, expect, test } from "vitest";
import { faultsOf, read, type Rows, type Tables, transposed, without, workbook } from "./support/files.ts";
import { longForm, organisers, SMALL } from "./support/layouts.ts";
import { reworkedWorkbook } from "./support/reworks.ts";

const bare = organisers();
const long = longForm();
const ids = bare.PersonalLevel.map(([id]) => id);
const withIds = (rows: Rows, labels = ids) => rows.map((row, at) => [labels[at], ...row]);
const beside = (left: Rows, right: Rows) =>
  Array.from({ length: Math.max(left.length, right.length) }, (_, at) => [
    ...Array.from(left[0], (_, column) => left[at]?.[column]),
    undefined,
    ...(right[at] ?? []),
  ]);
const eachSheet = (change: (rows: Rows) => Rows) =>
  Object.fromEntries(Object.entries(bare).map(([name, rows]) => [name, change(rows)]));
const QUALS = ["Q1", "Q2", "Q3"];

describe("the organisers' workbook reads the same, without a word,", () => {
  test.each<[string, Tables]>([
    ["as it is", bare],
    [
      "with other spellings of its names",
      Object.fromEntries(
        Object.entries(bare).map(([name, rows]) => [` ${name.replace(/\B[A-Z]/g, "_$&").toUpperCase()} `, rows]),
      ),
    ],
    ["with its sheets in another order", Object.fromEntries(Object.entries(bare).reverse())],
    ["with empty rows and columns", eachSheet((rows) => [[], ...rows.flatMap((row) => [[undefined, ...row], []])])],
    [
      "as pandas writes it",
      eachSheet((rows) => [[undefined, ...rows[0].keys()], ...rows.map((row, at) => [at, ...row])]),
    ],
    [
      "with heading rows",
      {
        ...bare,
        params: [["name", "value"], ...bare.params],
        Quals: [["Quals"], ...bare.Quals],
        PersonalLevel: [["id", "level"], ...bare.PersonalLevel],
        MaxFly: [["MaxFly"], ...bare.MaxFly],
        RestReq: [[...MONTHS], ...bare.RestReq],
        RequiredPersonal: [[...MONTH_NAMES], ...bare.RequiredPersonal],
        Qualified: [ids, ...bare.Qualified],
      },
    ],
    [
      "with id columns",
      {
        ...bare,
        MaxFly: withIds(bare.MaxFly),
        RestReq: withIds(bare.RestReq),
        Qualified: withIds(bare.Qualified, QUALS),
        RequiredPersonal: withIds(bare.RequiredPersonal, QUALS),
      },
    ],
    [
      "with its matrices turned",
      {
        ...bare,
        Qualified: transposed(bare.Qualified),
        RestReq: transposed(bare.RestReq),
        RequiredPersonal: transposed(bare.RequiredPersonal),
        params: transposed(bare.params),
      },
    ],
    ["with its months in another order", { ...bare, Months: bare.Months.toReversed() }],
    ["in long form, with its staff sheets merged", long],
    [
      "in long form without the zeros",
      {
        ...long,
        RestReq: long.RestReq.filter((row) => row[2] !== 0),
        Qualified: long.Qualified.filter((row) => row[2] !== 0).map((row) => row.slice(0, 2)),
      },
    ],
    ["with the old sheets left beside the long ones", { ...bare, ...long }],
    [
      "with hours and priorities side by side under two rows of headings",
      {
        ...without(bare, "RestPrior"),
        RestReq: [
          [undefined, "RestReq", ...Array(11), "RestPrior"],
          ["worker", ...MONTHS, ...MONTHS],
          ...withIds(bare.RestReq.map((row, at) => [...row, ...bare.RestPrior[at]])),
        ],
      },
    ],
    [
      "with all that concerns staff on one sheet",
      {
        ...without(long, "RestReq", "Qualified"),
        PersonalLevel: long.PersonalLevel.map((row, at) =>
          at === 0
            ? [
                ...row,
                ...QUALS,
                ...MONTHS.map((month) => `RestReq_${month}`),
                ...MONTHS.map((month) => `RestPrior_${month}`),
              ]
            : [...row, ...transposed(bare.Qualified)[at - 1], ...bare.RestReq[at - 1], ...bare.RestPrior[at - 1]],
        ),
      },
    ],
  ])("%s", async (_, tables) => {
    expect(await read(tables)).toEqual({ problem: SMALL, notes: [] });
  });

  test("with a key merged down the rows that share it", async () => {
    const RequiredPersonal = long.RequiredPersonal.map((row, at) =>
      at > 0 && at % 3 !== 1 ? [undefined, ...row.slice(1)] : row,
    );
    const merges = MONTHS.map((month) => `<mergeCell ref="A${3 * month - 1}:A${3 * month + 1}"/>`).join("");
    const bytes = workbook({ ...long, RequiredPersonal }, (xml, sheet) =>
      sheet === "RequiredPersonal" ? xml.replace("</sheetData>", `$&<mergeCells>${merges}</mergeCells>`) : xml,
    );
    expect(await read(bytes)).toEqual({ problem: SMALL, notes: [] });
  });
});

describe("it reads the same, and says what it left out or assumed,", () => {
  const total = (rows: Rows) =>
    transposed(rows).map((column) => column.reduce((sum: number, cell) => sum + Number(cell), 0));
  test.each<[string, Tables, string]>([
    [
      "with titles",
      eachSheet((rows) => [["Plan for next year"], [], ...rows]),
      'MaxFly!A1: the row with "Plan for next year" was taken as a title',
    ],
    [
      "with notes below",
      eachSheet((rows) => [...rows, [], ["checked in March"]]),
      'Starts!A7: the row with "checked in March" was taken as a note',
    ],
    [
      "with notes beside",
      eachSheet((rows) => beside(rows, [[], ["ask HR"]])),
      "RestReq!N2: this column has no heading",
    ],
    [
      "with a row of totals",
      { RequiredPersonal: [...bare.RequiredPersonal, total(bare.RequiredPersonal)] },
      "RequiredPersonal!A4: the row with 1351 was taken as a total",
    ],
    [
      "with a column of totals",
      { RestReq: withIds(bare.RestReq).map((row, at) => [...row, total(transposed(bare.RestReq))[at]]) },
      "RestReq!N1: this column has no heading",
    ],
    [
      "with a sorted index beside headed ids",
      { ...long, PersonalLevel: withIds(long.PersonalLevel, [undefined, 3, 0, 4, 1, 2]) },
      "PersonalLevel!A2: these row numbers show that the table was sorted",
    ],
    [
      "with a helper sheet",
      {
        pivot: [
          ["qual", "count"],
          ["Q1", 2],
        ],
      },
      "pivot: this sheet is not one of the tables",
    ],
    [
      "with headings that it does not know",
      { MaxFly: [["Nr", "Stunden"], ...withIds(bare.MaxFly)] },
      'MaxFly!A1: the row with "Nr" was taken as a title or heading',
    ],
    [
      "with one sheet sorted by its ids",
      { MaxFly: withIds(bare.MaxFly).toReversed() },
      "Starts: without ids, its employees were taken in the order of PersonalLevel, though MaxFly has another order",
    ],
    [
      "in long form without headings",
      { RequiredPersonal: long.RequiredPersonal.slice(1) },
      "RequiredPersonal!A1: this column has no known heading and was taken as the month",
    ],
    ["with the old matrix beside a long table", { ...long, RestReq: beside(long.RestReq, bare.RestReq) }, "RestReq!F1"],
    [
      "with a long table beside the old matrix",
      { RestReq: beside(bare.RestReq, long.RestReq) },
      "RestReq!N1: this table at the side was not used, only compared",
    ],
    [
      "with a headed matrix beside a long table",
      {
        ...long,
        RequiredPersonal: beside(long.RequiredPersonal, [
          [undefined, ...MONTHS],
          ...withIds(bare.RequiredPersonal, QUALS),
        ]),
      },
      "only compared",
    ],
    [
      "with a headed matrix lower down beside a long table",
      { ...long, RestReq: beside(long.RestReq, [[], [], [undefined, ...MONTHS], ...withIds(bare.RestReq)]) },
      "only compared",
    ],
    [
      "with a longer table of something else beside",
      { MaxFly: beside(bare.MaxFly, long.RestReq.slice(1)) },
      "MaxFly!C1",
    ],
    [
      "with a list of qualifications beside the staff",
      { ...long, PersonalLevel: beside(long.PersonalLevel, bare.Quals) },
      'the column "Q1" was not read',
    ],
    [
      "with units under the headings",
      { ...long, Months: long.Months.toSpliced(1, 0, [undefined, "flag", "hours"]) },
      "a second row of headings",
    ],
    [
      "with ids that have been through a number format",
      {
        PersonalLevel: bare.PersonalLevel.map(([id, level]) => [Number(id).toLocaleString("en"), level]),
        ...without(bare, "PersonalLevel"),
      },
      '"3,407" was taken as employee "3407"',
    ],
    [
      "with a copy beside a table that differs",
      { MaxFly: beside(bare.MaxFly, bare.MaxFly.with(1, [70])) },
      'MaxFly!C2: two copies of the monthly hours for employee "3401" disagree: 70 here, but 75 at MaxFly!A2, which was used',
    ],
    [
      "with a copy of a sheet that differs",
      { "Starts (2)": bare.Starts.with(0, [2]) },
      "Starts (2)!A1: two copies of the earliest month",
    ],
    [
      "with a copy of the parameters that differs",
      {
        "params old": [
          ["REST_YEAR", 100],
          ["REST_HIGH", 120],
        ],
      },
      "params old!B1: two copies of annualLeaveHours disagree",
    ],
    [
      "with a helper sheet that differs",
      {
        Sheet1: [
          ["worker", "MaxFly"],
          [118, 91],
        ],
      },
      "Sheet1!B2: two copies of the monthly hours",
    ],
    [
      "with a priority that has no request",
      { RestPrior: bare.RestPrior.with(1, [2, ...Array(11).fill(0)]) },
      'RestPrior!A2: employee "3401" in January has a priority but no hours',
    ],
    [
      "with a request that only one of two sheets has",
      {
        Requests: [
          ["Employee", "Month", "Hours", "Priority"],
          [3407, 2, 60, 3],
        ],
      },
      "RestReq and Requests disagree",
    ],
  ])("%s", async (_, changed, note) => {
    const { problem, notes } = await read(changed.PersonalLevel ? changed : { ...bare, ...changed });
    expect(problem).toEqual(SMALL);
    expect(notes).toContainEqual(expect.stringContaining(note));
  });
});

describe("it says what it assumed in place of what is missing", () => {
  test.each([
    ["maxStarts", "up to December"],
    ["QualLevels", "priority 1"],
    ["RestPrior", "all were taken as 2"],
    ["params", "default rules"],
  ])("%s", async (sheet, note) => {
    expect((await read(without(bare, sheet))).notes).toContainEqual(expect.stringContaining(note));
  });

  test("an employee's row", async () => {
    const { notes } = await read({ ...bare, Qualified: withIds(transposed(bare.Qualified)).slice(0, -1) });
    expect(notes).toEqual(['Qualified: there is no row for employee "5550", so nothing here applies to them']);
  });
});

describe("it is refused, with the cause,", () => {
  test.each<[string, Tables, string]>([
    [
      "with a row too few and no ids",
      { MaxFly: bare.MaxFly.slice(1) },
      "MaxFly!A4: found 4 rows for the 5 employees of PersonalLevel",
    ],
    [
      "with a row too many and no ids",
      { Starts: [...bare.Starts, [3]] },
      "Starts!A6: found 6 rows for the 5 employees",
    ],
    [
      "with an employee's column missing",
      { Qualified: bare.Qualified.map((row) => row.slice(1)) },
      "Qualified!D1: found 4 columns for the 5 employees",
    ],
    [
      "with a thirteenth column of figures",
      { RestReq: bare.RestReq.map((row) => [5, ...row]) },
      "RestReq!A1: expected 12 columns of values",
    ],
    [
      "with a month missing",
      { RequiredPersonal: bare.RequiredPersonal.map((row) => row.slice(1)) },
      "RequiredPersonal!A1: expected 12 columns",
    ],
    [
      "with ids that are nobody's",
      { MaxFly: withIds(bare.MaxFly, [11, 14, 12, 19, 17]) },
      "MaxFly!A1: this column looks like ids",
    ],
    ["with one unknown id", { MaxFly: withIds(bare.MaxFly, ids.with(2, 9021)) }, 'MaxFly!A3: unknown employee "9021"'],
    [
      "with a sorted index in place of ids",
      { RestReq: [[undefined, ...MONTHS], ...withIds(bare.RestReq, [3, 0, 4, 1, 2])] },
      "RestReq!A",
    ],
    [
      "with a merged sheet that disagrees with an old one",
      { PersonalLevel: long.PersonalLevel, MaxFly: bare.MaxFly.with(0, [81]) },
      'MaxFly!A1: two copies of the monthly hours for employee "3407" disagree: 81 here, but 80 at PersonalLevel!C2',
    ],
    [
      "with a list of qualifications that disagrees with the flags",
      { PersonalLevel: [["worker", "level", "quals"], ...bare.PersonalLevel.map((row) => [...row, "Q1"])] },
      "two copies of the qualification flag",
    ],
    [
      "with a request that has no priority",
      { RestPrior: bare.RestPrior.with(0, Array(12).fill(0)) },
      'RestPrior!B1: the request of employee "3407" in February has no priority',
    ],
    [
      "with a sorted index before the ids of the staff",
      { PersonalLevel: withIds(bare.PersonalLevel, [3, 0, 4, 1, 2]) },
      "PersonalLevel!A1: this looks like the row numbers of a sorted table",
    ],
    ["with a count that does not hold", { params: [["nQuals", 4]] }, "params!B1: nQuals is 4, but Quals lists 3"],
    [
      "with demand missing from a long table",
      { RequiredPersonal: long.RequiredPersonal.slice(0, -1) },
      'required hours for qualification "Q3", December',
    ],
  ])("%s", async (_, changed, fault) => {
    expect(await faultsOf(read({ ...bare, ...changed }))).toContainEqual(expect.stringContaining(fault));
  });
});

test("random reworkings nearly always read the same, and never differently without a message", async () => {
  const seeds = [...Array(250).keys()];
  let same = 0;
  for (const seed of seeds) {
    const { problem, tables, applied } = reworkedWorkbook(seed);
    const result = await read(tables).catch((error) => {
      if (!(error instanceof InputError)) throw error;
    });
    if (isDeepStrictEqual(result?.problem, problem)) same++;
    else expect(result?.notes, `seed ${seed}: ${applied.join("; ")}`).not.toEqual([]);
  }
  expect(same / seeds.length).toBeGreaterThan(0.95);
});
