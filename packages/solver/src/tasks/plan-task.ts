import { bundlesOf } from "../decomposed/bundles.ts";
import { betterOf, type Candidate, judge } from "../decomposed/candidate.ts";
import { CapacityRows } from "../decomposed/capacity-rows.ts";
import { type Generation, generateColumns, type GenerationOptions } from "../decomposed/column-generation.ts";
import { judgeAndCut } from "../decomposed/cuts.ts";
import { dive } from "../decomposed/dive.ts";
import { columnsOfPlan, legalYears, publishedYears } from "../decomposed/earlier-plan.ts";
import { Master } from "../decomposed/master.ts";
import { scoreObjective } from "../decomposed/objective.ts";
import { sample, seededRandom } from "../decomposed/random.ts";
import { restoreColumns, saveColumns } from "../decomposed/saved-columns.ts";
import { spreadOverMembers } from "../decomposed/spread.ts";
import { type Column, Subproblem } from "../decomposed/subproblem.ts";
import { tidyYears } from "../decomposed/tidy.ts";
import { capacityPrices, marginalPrices } from "../diagnosis/capacity-prices.ts";
import { clashImpasse, someLegalYears } from "../diagnosis/clashes.ts";
import { reachFloors } from "../diagnosis/shortages.ts";
import type { Group } from "../groups/group.ts";
import { unpackYears, type Year } from "../groups/year.ts";
import { PricingBoard } from "../threads/pricing-board.ts";
import { pricesFor, type Report, type TaskContext, toleranceFor } from "./state.ts";

/** Solves a group's LP and dives from it to a plan. A rough one stops as soon as the LP meets the floors. */
export interface PlanTask {
  type: "plan";
  rough: boolean;
}

type Pricing = Pick<GenerationOptions, "price" | "checkTime">;

const SMOOTHING = 0.4;
/** If the floors are still unmet after so many rounds, the LP turns to feasibility alone. */
const ROUNDS_TO_MEET_FLOORS = 10;
const MOST_ROUNDS = 300;
/** Besides the mixed members, a dive may change so many members' shapes, and as many others' hours. */
const SPARE_MEMBERS = 30;

function totalGain({ bundles }: Master): number {
  return bundles.reduce(
    (sum, { latest, counts }) => latest.reduce((inner, year, entry) => inner + counts[entry] * year.gain, sum),
    0,
  );
}

/** The best known plan, which at first is the unchecked start. Its illegal years give way to any legal ones. */
function knownYears(
  group: Group,
  { state }: TaskContext,
  yearOfKind: readonly Year[],
): { years?: Year[]; best?: Candidate } {
  if (state.best || !state.start)
    return { years: state.best && unpackYears(group, state.best.years), best: state.best };
  const years = legalYears(group, state.start).map((year, member) => year ?? yearOfKind[group.kindOfMember[member]]);
  return { years, best: judge(group, years) };
}

function diveFrom(
  master: Master,
  { solution, proof }: Generation,
  rough: boolean,
  context: TaskContext,
): Report & { marginal: number[] } {
  const { rows, objective } = master.subproblem;
  const earlier = publishedYears(rows.group, context.state.start);
  const spread = spreadOverMembers(master, solution, earlier);
  const random = seededRandom(context.seed, rows.cuts.length);
  const mixed = new Set(spread.mixed.map(({ member }) => member));
  const spare = sample(
    [...spread.years.keys()].filter((member) => !mixed.has(member)),
    2 * SPARE_MEMBERS,
    random,
  );
  const movables = spare.map((member, index) => ({
    member,
    years: [spread.years[member]],
    keepsShape: index >= SPARE_MEMBERS,
  }));
  const dived = dive(rows, objective, spread.years, [...spread.mixed, ...movables], {
    toBeat: -Infinity,
    affordableLoss: rough ? objective.floorPenalty / 4 : toleranceFor(totalGain(master), context.targetGap),
    pace: rough ? 0.6 : 0.3,
    prices: proof.prices,
    random,
    checkTime: context.checkTime,
  });
  const years = tidyYears(rows, objective, dived?.years ?? spread.years, earlier);
  return { ...judgeAndCut(rows, objective, years), marginal: [...mixed] };
}

function solveAndDive(
  master: Master,
  { rough }: PlanTask,
  context: TaskContext,
  pricing: Pricing,
  known?: Candidate,
): Report {
  const { rows } = master.subproblem;
  const generate = (
    startPrices: Float64Array | undefined,
    mostRounds: number,
    isDone: GenerationOptions["isDone"],
  ): Generation => generateColumns(master, { ...pricing, startPrices, smoothing: SMOOTHING, mostRounds, isDone });
  const startPrices = pricesFor(rows.rows.length, context.state.relaxation);
  let lp = generate(startPrices, ROUNDS_TO_MEET_FLOORS, ({ belowFloor }) => belowFloor < 1e-6);
  if (lp.solution.belowFloor >= 1e-6) {
    const { impasse, columns } = reachFloors(master, pricing);
    if (impasse) return { impasse };
    master.add(columns);
    lp = { ...lp, solution: master.solve() };
  }
  if (!rough) {
    lp = generateColumns(master, {
      ...pricing,
      proof: lp.proof,
      smoothing: SMOOTHING,
      mostRounds: MOST_ROUNDS,
      isDone: ({ value }, { bound }) => {
        context.report({ bound });
        return bound - value < toleranceFor(totalGain(master), context.targetGap) / 2;
      },
    });
  }
  const suffices =
    known?.belowFloor === 0 && (rough || lp.proof.bound - known.score <= toleranceFor(known.gain, context.targetGap));
  const found = suffices ? undefined : diveFrom(master, lp, rough, context);
  const columns = saveColumns(master, lp.solution);
  const report = { bound: lp.proof.bound, cuts: found?.cuts, best: betterOf(known, found?.best) };
  context.report({ bound: report.bound, best: report.best });
  const margin = rough ? undefined : marginalPrices(master, lp, pricing);
  return {
    ...report,
    bound: Math.min(report.bound, margin?.bound ?? Infinity),
    relaxation: {
      prices: lp.proof.prices,
      columns,
      marginal: found?.marginal ?? [],
      capacityPrices: margin ? capacityPrices(rows, margin.prices) : [],
    },
  };
}

export function runPlanTask(group: Group, task: PlanTask, context: TaskContext, board?: SharedArrayBuffer): Report {
  const { state, checkTime } = context;
  const rows = new CapacityRows(group, state.cuts);
  const saved: Column[] = restoreColumns(group, state.relaxation?.columns);
  const yearOfKind = someLegalYears(group, saved);
  if (!yearOfKind.every((year) => year !== undefined)) return { impasse: clashImpasse(group, yearOfKind) };
  const { years, best } = knownYears(group, context, yearOfKind);
  const bundles = bundlesOf(group, yearOfKind);
  const pricing = { checkTime, price: board && new PricingBoard(board, rows).price };
  return Master.with(new Subproblem(rows, scoreObjective(group)), bundles, (master) => {
    master.add([...saved, ...(years ? columnsOfPlan(group, bundles, years) : [])]);
    return solveAndDive(master, task, context, pricing, best);
  });
}
