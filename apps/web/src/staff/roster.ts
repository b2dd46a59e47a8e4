import type { Employee, Leave, LeaveRequest, Move, Plan, Problem, RequestOutcome } from "@leaveplan/domain";
import { editOf, type Edit } from "./edits.ts";

/** Everything that a plan holds about one employee. */
export interface EmployeeYear {
  employee: Employee;
  leaves: Leave[];
  requests: (LeaveRequest & RequestOutcome)[];
  frozenMonths: number[];
  move?: Move;
  searchText: string;
}

/** Russian is often typed with е for ё. */
function searchable(text: string): string {
  return text.toLowerCase().replaceAll("ё", "е");
}

const byMonth = (first: { month: number }, second: { month: number }): number => first.month - second.month;

export function buildRoster(problem: Problem, plan: Plan): EmployeeYear[] {
  const years = problem.employees.map((employee): EmployeeYear => ({
    employee,
    leaves: [],
    requests: [],
    frozenMonths: plan.frozen
      .filter(({ qualification }) => employee.qualifications.includes(qualification))
      .map(({ month }) => month),
    searchText: searchable(`${employee.id} ${employee.name ?? ""}`),
  }));
  const byId = new Map(years.map((year) => [year.employee.id, year]));
  for (const leave of plan.leaves.toSorted(byMonth)) byId.get(leave.employee)!.leaves.push(leave);
  for (const move of plan.moved) byId.get(move.employee)!.move = move;
  for (const outcome of plan.requests.toSorted(byMonth)) {
    const { employee, requests } = byId.get(outcome.employee)!;
    requests.push({ ...employee.requests.find(({ month }) => month === outcome.month)!, ...outcome });
  }
  return years;
}

export const FILTERS = {
  all: () => true,
  refused: ({ requests }) => requests.some(({ outcome }) => outcome !== "granted"),
  noneGranted: ({ requests }) => requests.length > 0 && requests.every(({ outcome }) => outcome !== "granted"),
  constrained: ({ employee }, edits) => {
    const { fixedLeaves, blockedMonths } = editOf(employee);
    return edits.has(employee.id) || fixedLeaves.length + blockedMonths.length > 0;
  },
  moved: ({ move }) => move !== undefined,
} satisfies Record<string, (year: EmployeeYear, edits: ReadonlyMap<string, Edit>) => boolean>;

export interface Search {
  words: string;
  /** Empty for all. */
  qualification: string;
  filter: keyof typeof FILTERS;
}

/** Those who match every word, in the data's order, but with an exact id first. */
export function findStaff(roster: EmployeeYear[], search: Search, edits: ReadonlyMap<string, Edit>): EmployeeYear[] {
  const words = searchable(search.words).split(/\s+/).filter(Boolean);
  const passes = FILTERS[search.filter];
  const found = roster.filter(
    (year) =>
      words.every((word) => year.searchText.includes(word)) &&
      (!search.qualification || year.employee.qualifications.includes(search.qualification)) &&
      passes(year, edits),
  );
  const exact = found.findIndex(({ employee }) => employee.id === search.words.trim());
  if (exact > 0) found.unshift(...found.splice(exact, 1));
  return found;
}
