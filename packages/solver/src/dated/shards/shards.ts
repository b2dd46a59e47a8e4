import { sum, sumOf } from "@leaveplan/domain/common";
import { datedTermsOf } from "@leaveplan/domain/dated";
import type { ClusterSource } from "../clusters/cluster.ts";
import type { YearOfDays } from "../clusters/year.ts";
import { type Attendance, attendanceOf, presentAmong } from "../quotas/attendance.ts";
import { Quotas } from "../quotas/quotas.ts";
import { type RiskRows, riskRowsOf } from "../quotas/risk-rows.ts";
import type { DatedOrder, Task } from "../tasks/run-task.ts";
import type { Candidate, Report } from "../tasks/state.ts";
import { drawShards, splitFloors } from "./split.ts";

export type Run = (order: DatedOrder, onReport: (found: Report) => void) => Promise<Report>;

interface Shard {
  /** Their places in the whole cluster. */
  members: number[];
  source: ClusterSource;
  /** By the whole's cells. */
  present: Int32Array;
}

/** Does a large cluster's tasks in parts that threads can share. What it reports is of the whole. */
export class Shards {
  private constructor(
    private readonly shards: Shard[],
    private readonly attendance: Attendance,
    private readonly risk: RiskRows,
  ) {}

  /** Nothing if the cluster is small, or cannot be split. The number of threads has no say. */
  static of(whole: ClusterSource, size: number): Shards | undefined {
    const { problem, settings, pinned } = whole;
    const count = 2 * Math.floor(problem.employees.length / size / 2);
    // Risk does not add up over shards, and a share of the room would not be where earlier leave lies.
    if (count === 0 || problem.sickness || problem.employees.some(({ previousLeaves }) => previousLeaves?.length))
      return undefined;
    const terms = datedTermsOf(problem, settings);
    const drawn = drawShards(terms, count);
    if (!drawn) return undefined;

    const attendance = attendanceOf(terms, pinned);
    const presents = drawn.map((members) =>
      presentAmong(
        terms,
        pinned,
        attendance,
        members.map((member) => terms.people[member]),
      ),
    );
    const floors = splitFloors(attendance, presents);
    const shards = drawn.map((members, shard) => {
      const employees = members.map((member) => problem.employees[member]);
      const part = { floors: floors[shard], short: attendance.short };
      const source = {
        ...whole,
        problem: { ...problem, employees },
        pinned: members.map((member) => pinned[member]),
        part,
      };
      return { members, source, present: presents[shard] };
    });
    return new Shards(shards, attendance, riskRowsOf(terms, pinned));
  }

  async run(order: DatedOrder, run: Run, onReport: (found: Report) => void): Promise<Report> {
    const { task } = order;
    const taskFor = ({ members }: Shard): Task =>
      task.type === "start" ? { type: "start", least: members.map((member) => task.least[member]) } : task;
    const given = this.shards.map(({ members }) => order.known.best && partOf(order.known.best, members));
    const latest = [...given];
    const preview = (shard: number, { best }: Report): void => {
      if (!best || best.score === latest[shard]?.score) return;
      latest[shard] = best;
      onReport({ best: this.joined(latest) });
    };
    const results = await Promise.all(
      this.shards.map((shard, at) =>
        run(
          {
            ...order,
            task: taskFor(shard),
            source: shard.source,
            known: { best: given[at] },
            seeds: [...order.seeds, at],
          },
          (found) => preview(at, found),
        ),
      ),
    );
    if (results.some(({ ranOutOfTime }) => ranOutOfTime)) return { ranOutOfTime: true };

    const best = this.joined(results.map((result) => result.best));
    if (task.type !== "search") return { best };
    onReport({ best });
    return { ...(await this.bound(order, run, results)), best };
  }

  private joined(bests: Report["best"][]): Report["best"] {
    if (bests.includes(undefined)) return undefined;
    const years: YearOfDays[] = Array.from({ length: this.attendance.poolOf.length });
    this.shards.forEach(({ members }, shard) =>
      members.forEach((member, at) => (years[member] = bests[shard]!.years[at])),
    );
    return { years, score: sumOf(bests, (best) => best!.score) };
  }

  /** A shard's bound holds only for its own part of the room. The whole's is taken at the mean of their prices. */
  private async bound(order: DatedOrder, run: Run, results: Report[]): Promise<Report> {
    const { days, poolOf } = this.attendance;
    const quotas = new Quotas(this.attendance, this.risk, distinctSets(results.flatMap(({ sets = [] }) => sets)));
    const prices = Float64Array.from(quotas.reach, ({ quota, pools, day }) => {
      const heads = this.shards.map(({ present }) => sumOf(pools, (pool) => present[pool * days + day]));
      return (
        sumOf([...heads.keys()], (shard) => heads[shard] * (results[shard].prices?.get(quota)?.[day] ?? 0)) /
        (sum(heads) || 1)
      );
    });
    const costs = quotas.costsByCell(prices);
    const limits = await Promise.all(
      this.shards.map(({ members, source }, at) =>
        run(
          {
            ...order,
            task: { type: "limits", costs, pools: members.map((member) => poolOf[member]) },
            source,
            known: { best: results[at].best },
          },
          () => {},
        ),
      ),
    );
    if (limits.some(({ ranOutOfTime }) => ranOutOfTime)) return { ranOutOfTime: true };
    return {
      bound: quotas.boundAt(
        prices,
        sumOf(limits, ({ bound }) => bound!),
      ),
    };
  }
}

function partOf(whole: Candidate, members: number[]): Candidate {
  const years = members.map((member) => whole.years[member]);
  return { years, score: sumOf(years, ({ score }) => score) };
}

function distinctSets(sets: Quotas["sets"]): Quotas["sets"] {
  const byKey = new Map(sets.map((set) => [`${set.qualifications} ${set.day}`, set]));
  return [...byKey.values()].filter(({ qualifications, day }) => day === null || !byKey.has(`${qualifications} null`));
}
