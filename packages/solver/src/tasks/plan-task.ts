import { bundlesOf } from "../decomposed/bundles.ts";
import { betterOf, type Candidate, judge } from "../decomposed/candidate.ts";
import { type Generation, generateColumns } from "../decomposed/column-generation.ts";
import { judgeAndCut } from "../decomposed/cuts.ts";
import { dive } from "../decomposed/dive.ts";
import { columnsOfPlan, legalYears, publishedYears } from "../decomposed/earlier-plan.ts";
import { Master } from "../decomposed/master.ts";
import type { PriceBundles } from "../decomposed/price-bundles.ts";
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
import { type Impasse, knownRows, type Report, type TaskContext, toleranceFor } from "./state.ts";

/** Solves a group's LP and dives from it to a plan. A rough one stops as soon as the LP meets the floors. */
export interface PlanTask {
  type: "plan";
  rough: boolean;
}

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
  const random = seededRandom(context.seed, context.state.cuts.length);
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
  });
  const years = tidyYears(rows, objective, dived?.years ?? spread.years, earlier);
  return { ...judgeAndCut(rows, objective, years), marginal: [...mixed] };
}

/** Solves the LP, roughly or to the end; or proves that it cannot meet the floors. */
function relax(
  master: Master,
  startPrices: Float64Array,
  { rough }: PlanTask,
  context: TaskContext,
  price: PriceBundles | undefined,
): Generation | Impasse {
  const options = { price, smoothing: SMOOTHING, prunes: true };
  const first = generateColumns(master, {
    ...options,
    startPrices,
    mostRounds: ROUNDS_TO_MEET_FLOORS,
    isDone: ({ belowFloor }) => belowFloor < 1e-6,
  });
  if (first.solution.belowFloor >= 1e-6) {
    const { impasse, columns } = reachFloors(master, price);
    if (impasse) return impasse;
    master.add(columns);
    first.solution = master.solve();
  }
  if (rough) return first;
  return generateColumns(master, {
    ...options,
    proof: first.proof,
    mostRounds: MOST_ROUNDS,
    isDone: ({ value }, { bound }) => {
      context.report({ bound });
      return bound - value < toleranceFor(totalGain(master), context.targetGap) / 2;
    },
  });
}

function planFrom(
  master: Master,
  lp: Generation,
  { rough }: PlanTask,
  context: TaskContext,
  price: PriceBundles | undefined,
  known?: Candidate,
): Report {
  const { rows } = master.subproblem;
  const suffices =
    known?.belowFloor === 0 && (rough || lp.proof.bound - known.score <= toleranceFor(known.gain, context.targetGap));
  const found = suffices ? undefined : diveFrom(master, lp, rough, context);
  const columns = saveColumns(master, lp.solution);
  const report = { bound: lp.proof.bound, cuts: found?.cuts, best: betterOf(known, found?.best) };
  context.report({ bound: report.bound, best: report.best });
  const margin = rough ? undefined : marginalPrices(master, lp, price);
  return {
    ...report,
    bound: Math.min(report.bound, margin?.bound ?? Infinity),
    relaxation: {
      pricedRows: [...lp.proof.prices].flatMap((price, row) => (price > 0 ? [{ cells: rows.cells[row], price }] : [])),
      columns,
      marginal: found?.marginal ?? [],
      capacityPrices: margin ? capacityPrices(rows, margin.prices) : [],
    },
  };
}

export function runPlanTask(group: Group, task: PlanTask, context: TaskContext, board?: SharedArrayBuffer): Report {
  const { state } = context;
  const { rows, prices } = knownRows(group, state);
  const saved: Column[] = restoreColumns(group, state.relaxation?.columns);
  const yearOfKind = someLegalYears(group, saved);
  if (!yearOfKind.every((year) => year !== undefined)) return { impasse: clashImpasse(group, yearOfKind) };
  const { years, best } = knownYears(group, context, yearOfKind);
  const bundles = bundlesOf(group, yearOfKind);
  const price = board && new PricingBoard(board, group).price;
  return Master.with(new Subproblem(rows, scoreObjective(group)), bundles, (master) => {
    master.add([...saved, ...(years ? columnsOfPlan(group, bundles, years) : [])]);
    const lp = relax(master, prices, task, context, price);
    return "findings" in lp ? { impasse: lp } : planFrom(master, lp, task, context, price, best);
  });
}
