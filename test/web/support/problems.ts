import { MONTHS, type ProblemInput } from "@leaveplan/domain";

/** Twelve staff with room for leave. E1's January request comes before their first leave may start. */
export function smallTeam(monthlyDemand = 700): ProblemInput {
  return {
    qualifications: [{ id: "Desk", requiredHours: MONTHS.map(() => monthlyDemand) }],
    months: MONTHS.map((month) => ({ peak: month >= 6 && month <= 8, maxLeaveHours: 74 })),
    employees: MONTHS.map((number) => ({
      id: `E${number}`,
      monthlyHours: 80,
      qualifications: ["Desk"],
      requests: [{ month: number, hours: 40, priority: 1 }],
      ...(number === 1 && { firstLeave: { earliest: 3, latest: 7 } }),
    })),
  };
}
