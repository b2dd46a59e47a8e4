import type { Leave, Plan, Problem } from "@leaveplan/domain";

export function groupBy<Item>(items: Iterable<Item>, keyOf: (item: Item) => string): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const group = groups.get(keyOf(item));
    if (group) group.push(item);
    else groups.set(keyOf(item), [item]);
  }
  return groups;
}

export function sum(values: number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

/** A plan with the look-ups that its sheets share. */
export class PlanIndex {
  private readonly leaves: Map<string, Leave[]>;
  private readonly granted: Set<string>;

  constructor(
    readonly problem: Problem,
    readonly plan: Plan,
  ) {
    this.leaves = groupBy(
      plan.leaves.toSorted((first, second) => first.month - second.month),
      (leave) => leave.employee,
    );
    const granted = plan.requests.filter(({ outcome }) => outcome === "granted");
    this.granted = new Set(granted.map(({ employee, month }) => `${month} ${employee}`));
  }

  leavesOf(employee: string): Leave[] {
    return this.leaves.get(employee) ?? [];
  }

  /** In the order of the problem's staff, then by month. */
  allLeaves(): Leave[] {
    return this.problem.employees.flatMap(({ id }) => this.leavesOf(id));
  }

  grantsRequest({ employee, month }: Leave): boolean {
    return this.granted.has(`${month} ${employee}`);
  }
}
