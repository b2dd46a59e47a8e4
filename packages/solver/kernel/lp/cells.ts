// What the going prices come to on each day, for one pool. A *cell* is a pool on a day.
import { prices } from "./row-prices";

/** The rows of cell c are `rowsOfCells[firstRows[c]]` up to `firstRows[c + 1]`. */
let firstRows = new StaticArray<i32>(0);
let rowsOfCells = new StaticArray<i32>(0);
/** By row, infinite where it is full. */
let surcharges = new StaticArray<f64>(0);
let totals = new StaticArray<f64>(0);

export function reserveFirstRows(length: i32): StaticArray<i32> {
  if (firstRows.length < length) firstRows = new StaticArray<i32>(2 * length);
  return firstRows;
}

export function reserveRowsOfCells(length: i32): StaticArray<i32> {
  if (rowsOfCells.length < length) rowsOfCells = new StaticArray<i32>(2 * length);
  return rowsOfCells;
}

export function reserveSurcharges(length: i32): StaticArray<f64> {
  if (surcharges.length < length) surcharges = new StaticArray<f64>(2 * length);
  return surcharges;
}

export function sumByDay(firstCell: i32, days: i32): StaticArray<f64> {
  if (totals.length < days) totals = new StaticArray<f64>(2 * days);
  const rows = rowsOfCells;
  const going = prices;
  const added = surcharges;
  for (let day = 0, at = firstRows[firstCell]; day < days; day++) {
    let total: f64 = 0;
    for (const last = firstRows[firstCell + day + 1]; at < last; at++) total += going[rows[at]] + added[rows[at]];
    totals[day] = total;
  }
  return totals;
}
