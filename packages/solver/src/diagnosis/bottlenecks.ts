import { type Bottleneck, type CapacityPrice, formatNumber, monthName } from "@leaveplan/domain";

const MOST_NAMED = 5;
/** So that one qualification does not fill the list. */
const MOST_PER_QUALIFICATION = 2;
const LEAST_VALUE = 0.01;

function bottlenecksOf({ qualification, months, annual }: CapacityPrice): Bottleneck[] {
  const worth = (value: number): string => `is worth ${formatNumber(value)} in score`;
  // A month's price includes the annual one, so only a month that is clearly dearer is a bottleneck itself.
  const found: Bottleneck[] = months.flatMap((value, index) => {
    if (value < 1.1 * annual + LEAST_VALUE) return [];
    const message = `${qualification} is tight in ${monthName(index + 1)}: one more hour of cover then ${worth(value)}.`;
    return [{ qualification, month: index + 1, value, message }];
  });
  if (annual >= LEAST_VALUE) {
    const message = `${qualification} is held by the annual work limit: one more hour of work a year, by hiring or cross-training, ${worth(annual)}.`;
    found.push({ qualification, month: null, value: annual, message });
  }
  return dearestFirst(found).slice(0, MOST_PER_QUALIFICATION);
}

function dearestFirst(bottlenecks: Bottleneck[]): Bottleneck[] {
  return bottlenecks.sort((one, other) => other.value - one.value);
}

export function topBottlenecks(prices: readonly CapacityPrice[]): Bottleneck[] {
  return dearestFirst(prices.flatMap(bottlenecksOf)).slice(0, MOST_NAMED);
}
