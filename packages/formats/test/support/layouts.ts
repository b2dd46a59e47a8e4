import { MONTHS, parseProblem, type Problem } from "@leaveplan/domain";
import type { Tables } from "./files.ts";

const PARAMETERS: Record<string, string> = {
  annualLeaveHours: "REST_YEAR ",
  minLeaveHours: "MIN_REST_SIZE ",
  minStartGap: "MIN_REST_LAG",
  maxLeaves: "TOTAL_RESTS",
  maxPeakLeaves: "PRIOR_RESTS",
  maxOffPeakLeaves: "NOPRIOR_RESTS",
  maxPeakHours: "REST_HIGH",
  maxOffPeakHours: "REST_LOW",
};

/** Uses only what the organisers' layout can hold, and no two employees or qualifications are alike. */
export const SMALL = parseProblem({
  qualifications: ["Q1", "Q2", "Q3"].map((id, at) => ({
    id,
    priority: [1, 2.5, 3][at],
    requiredHours: MONTHS.map((month) => [1_200, 90, 40][at] + 7 * month),
  })),
  months: MONTHS.map((month) => ({ peak: month >= 6 && month <= 8, maxLeaveHours: 60 + month })),
  rules: { annualLeaveHours: 170, minLeaveHours: 30, minStartGap: 3, maxLeaves: 5, maxPeakHours: 120 },
  employees: [
    ["3407", 55, 80, ["Q1"], 1, 4, [[2, 60, 3]]],
    ["3401", 7, 75, ["Q2", "Q3"], 3, 6, []],
    [
      "9012",
      0,
      80,
      ["Q3"],
      2,
      5,
      [
        [7, 40, 1],
        [11, 36, 2],
      ],
    ],
    ["118", 21.5, 90, [], 2, 12, [[12, 45, 2]]],
    ["5550", 7, 60, ["Q1", "Q2"], 1, 3, [[1, 50, 1]]],
  ].map(([id, seniority, monthlyHours, qualifications, earliest, latest, requests]) => ({
    id,
    seniority,
    monthlyHours,
    qualifications,
    firstLeave: { earliest, latest },
    requests: (requests as number[][]).map(([month, hours, priority]) => ({ month, hours, priority })),
  })),
});

export function idCell(id: string) {
  return String(Number(id)) === id ? Number(id) : id;
}

/** The organisers' twelve sheets, without headings. */
export function organisers({ employees, qualifications, months, rules }: Problem = SMALL): Tables {
  const requests = (key: "hours" | "priority") =>
    employees.map((employee) =>
      MONTHS.map((month) => employee.requests.find((wish) => wish.month === month)?.[key] ?? 0),
    );
  return {
    params: [
      ...Object.entries(rules).map(([rule, value]) => [PARAMETERS[rule] ?? rule, value]),
      ["nMonths ", 12],
      ["nQuals ", qualifications.length],
    ],
    Quals: qualifications.map(({ id }) => [id]),
    PersonalLevel: employees.map(({ id, seniority }) => [idCell(id), seniority]),
    Months: months.map(({ peak, maxLeaveHours }, at) => [at + 1, Number(peak), maxLeaveHours]),
    QualLevels: qualifications.map(({ priority }) => [priority]),
    MaxFly: employees.map(({ monthlyHours }) => [monthlyHours]),
    Qualified: qualifications.map(({ id }) =>
      employees.map((employee) => Number(employee.qualifications.includes(id))),
    ),
    RequiredPersonal: qualifications.map(({ requiredHours }) => [...requiredHours]),
    RestReq: requests("hours"),
    RestPrior: requests("priority"),
    Starts: employees.map(({ firstLeave }) => [firstLeave?.earliest]),
    maxStarts: employees.map(({ firstLeave }) => [firstLeave?.latest]),
  };
}

/** The same facts in long form, with the sheets about staff merged into one. */
export function longForm(problem: Problem = SMALL): Tables {
  const { employees, qualifications } = problem;
  const bare = organisers(problem);
  return {
    params: bare.params,
    Quals: [["qual", "QualLevel"], ...qualifications.map(({ id, priority }) => [id, priority])],
    PersonalLevel: [
      ["worker", "PersonalLevel", "MaxFly", "Starts", "MaxStarts"],
      ...employees.map((_, at) =>
        ["PersonalLevel", "MaxFly", "Starts", "maxStarts"].flatMap((sheet) => bare[sheet][at]),
      ),
    ],
    Months: [["month", "Top", "MaxRest"], ...bare.Months],
    Qualified: [
      ["worker", "qual", "QualFlg"],
      ...qualifications.flatMap(({ id }, row) =>
        employees.map((employee, at) => [idCell(employee.id), id, bare.Qualified[row][at]]),
      ),
    ],
    RequiredPersonal: [
      ["month", "qual", "Required"],
      ...MONTHS.flatMap((month) =>
        qualifications.map(({ id, requiredHours }) => [month, id, requiredHours[month - 1]]),
      ),
    ],
    RestReq: [
      ["month", "worker", "RestReq", "RestPrior"],
      ...MONTHS.flatMap((month) =>
        employees.map(({ id }, at) => [month, idCell(id), bare.RestReq[at][month - 1], bare.RestPrior[at][month - 1]]),
      ),
    ],
  };
}

/** An empty list and an absent one mean the same, and a table cannot tell them apart. */
export function withoutEmptyLists(problem: Problem): Problem {
  const employees = problem.employees.map((employee) => {
    const copy = { ...employee };
    for (const key of ["blockedMonths", "previousStarts", "fixedLeaves"] as const)
      if (!copy[key]?.length) delete copy[key];
    return copy;
  });
  return { ...problem, employees };
}
