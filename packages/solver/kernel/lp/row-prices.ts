// The going price of each row: max(0, centre + stiffness × (load − room)). In a row with steps each place is such a
// wall, as high as the next step, so the price climbs a staircase.
import { Runs } from "./runs";

/** How far the centres follow the going prices after a sweep. Further makes them swing. */
const PACE: f64 = 0.2;

let rowCount: i32 = 0;
export let prices = new StaticArray<f64>(0);
/** They tend to the LP's dual values. */
let centres = new StaticArray<f64>(0);
let excesses = new StaticArray<f64>(0);
let stiffnesses = new StaticArray<f64>(0);

let hasSteps = false;
let steps = new StaticArray<f64>(0);
let firstSteps = new StaticArray<i32>(0);
/** −1 for a row without steps. */
let stepCounts = new StaticArray<i32>(0);
/** The wall at which a row's price was last found. */
let walls = new StaticArray<i32>(0);

export function reserveRows(count: i32): void {
  rowCount = count;
  if (prices.length < count) {
    prices = new StaticArray<f64>(2 * count);
    centres = new StaticArray<f64>(2 * count);
    excesses = new StaticArray<f64>(2 * count);
    stiffnesses = new StaticArray<f64>(2 * count);
    firstSteps = new StaticArray<i32>(2 * count);
    stepCounts = new StaticArray<i32>(2 * count);
    walls = new StaticArray<i32>(2 * count);
  }
  hasSteps = false;
  stepCounts.fill(-1, 0, count);
}

export function reserveSteps(count: i32): StaticArray<f64> {
  if (steps.length < count) steps = new StaticArray<f64>(2 * count);
  return steps;
}

export function setSteps(row: i32, firstStep: i32, count: i32): void {
  hasSteps = true;
  firstSteps[row] = firstStep;
  stepCounts[row] = count;
}

export function pricesAt(): StaticArray<f64> {
  return prices;
}

export function centresAt(): StaticArray<f64> {
  return centres;
}

export function excessesAt(): StaticArray<f64> {
  return excesses;
}

function climb(row: i32, pressure: f64): f64 {
  const first = firstSteps[row];
  const count = stepCounts[row];
  const stiffness = stiffnesses[row];
  const atNoLoad = pressure + stiffness * count;
  let wall = walls[row];
  while (wall < count && steps[first + wall] < atNoLoad - stiffness * wall) wall++;
  while (wall > 0 && steps[first + wall - 1] >= atNoLoad - stiffness * (wall - 1)) wall--;
  walls[row] = wall;
  return wall === 0 ? steps[first] : max(steps[first + wall - 1], atNoLoad - stiffness * wall);
}

function reprice(row: i32): void {
  const pressure = centres[row] + stiffnesses[row] * excesses[row];
  prices[row] = stepCounts[row] > 0 ? climb(row, pressure) : pressure > 0 ? pressure : 0;
}

export function startPrices(stiffness: f64): void {
  for (let row = 0; row < rowCount; row++) {
    // Where there is more room, it takes more people to move the price as far.
    stiffnesses[row] = stiffness / sqrt(max(1, -excesses[row]));
    walls[row] = 0;
    reprice(row);
  }
}

function pairAt(byRow: StaticArray<f64>, row: i32): v128 {
  return v128.load(changetype<usize>(byRow) + 8 * row);
}

export function addLoad(rows: Runs, weight: f64): void {
  for (let at = 0; at < rows.length; at += 2) {
    let row = rows.edges[at];
    const end = rows.edges[at + 1];
    for (; !hasSteps && row + 1 < end; row += 2) {
      const excess = f64x2.add(pairAt(excesses, row), f64x2.splat(weight));
      const pressure = f64x2.add(pairAt(centres, row), f64x2.mul(pairAt(stiffnesses, row), excess));
      v128.store(changetype<usize>(excesses) + 8 * row, excess);
      v128.store(changetype<usize>(prices) + 8 * row, f64x2.pmax(f64x2.splat(0), pressure));
    }
    for (; row < end; row++) {
      excesses[row] += weight;
      reprice(row);
    }
  }
}

export function moveCentres(): void {
  for (let row = 0; row < rowCount; row++) {
    if (centres[row] === 0 && prices[row] === 0) continue;
    const centre = centres[row] + PACE * (prices[row] - centres[row]);
    centres[row] = centre > 1e-10 ? centre : 0;
    reprice(row);
  }
}

/** How fast, at most, these rows' prices move in all as each takes up to `rise` more. One that stays unpriced adds nothing. */
export function slopeOf(rows: Runs, rise: f64): f64 {
  let slope: f64 = 0;
  for (let at = 0; at < rows.length; at += 2) {
    for (let row = rows.edges[at], end = rows.edges[at + 1]; row < end; row++) {
      const stiffness = stiffnesses[row];
      if (stepCounts[row] <= 0) {
        slope += stiffness * f64(centres[row] + stiffness * (excesses[row] + rise) > 0);
        continue;
      }
      const wall = max(1, walls[row]);
      const step = firstSteps[row] + wall;
      slope += wall >= stepCounts[row] ? stiffness : min(stiffness, steps[step] - steps[step - 1]);
    }
  }
  return slope;
}
