// Finds a member's best year when each day away has a cost.
import { bestValue, ceilingOfYear, searchLabels, TOLERANCE, unexplored } from "./label-search";
import { LOOSENESS, member, record, worthWith } from "./member";
import { fillMenu, Item } from "./menu";
import { fillOutlook, listBestItems, listItemsReaching, outlookAt } from "./outlook";
import { correctSidePrices, measure } from "./side-prices";

const WIDENING: f64 = 4;

const found: Item[] = [];
let limit: f64 = 0;

export function prepare(): void {
  fillMenu();
  fillOutlook();
}

export function foundAt(index: i32): Item {
  return found[index];
}

export function lastLimit(): f64 {
  return limit;
}

export function findBest(toBeat: f64, width: i32): i32 {
  listBestItems(found);
  let best = measure(found);
  if (found.length === 0 || best <= toBeat + TOLERANCE) {
    best = toBeat;
    found.length = 0;
  }
  const ceiling = ceilingOfYear();
  limit = best;
  // A search is far quicker with a high mark to beat, so the mark starts near the ceiling and comes down.
  for (let margin = record[LOOSENESS]; best < ceiling - TOLERANCE; margin *= WIDENING) {
    const least = max(best, ceiling - margin);
    const isLast = least === best;
    const hasFound = searchLabels(least, ceiling, width, found);
    if (hasFound) best = bestValue;
    limit = max(best, unexplored);
    if (hasFound || isLast) break;
  }
  const excess = ceiling - best;
  record[LOOSENESS] = max(max(0.02 * (record[LOOSENESS] + worthWith(0) / 100), 1.3 * excess), 1e-3);
  if (excess > TOLERANCE) correctSidePrices(excess);
  return found.length;
}

export function findWorth(least: f64): i32 {
  const credit = ceilingOfYear() - outlookAt(0, member.days);
  listItemsReaching(least - credit - TOLERANCE, found);
  return found.length;
}
