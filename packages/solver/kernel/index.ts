// The dated solver's inner loops, in AssemblyScript. src/common/kernel.ts says what each export does for its caller.
export {
  chargedBefore,
  chargedDays,
  closed,
  costs,
  mayStart,
  MOST_DAYS,
  peakBefore,
  reserveRecord,
  scheduledBefore,
  setMember,
  setRules,
} from "./pricing/member";
export { costOf, endOf, ownOf, startOf } from "./pricing/menu";
export { findBest, findWorth, foundAt, lastLimit, prepare } from "./pricing/pricer";
export { addColumn, balance, dropColumn, reserveList, settle, shift, startMixes, valueOf, weightOf } from "./lp/mixes";
export { centresAt, excessesAt, pricesAt, reserveRows, reserveSteps, setSteps, startPrices } from "./lp/row-prices";
export { reserveFirstRows, reserveRowsOfCells, reserveSurcharges, sumByDay } from "./lp/cells";
