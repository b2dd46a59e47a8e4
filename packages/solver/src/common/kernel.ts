// The way into packages/solver/kernel. A thread has one, which holds one member to price and one LP at a time.
import { readFileSync } from "node:fs";
import { installedFile } from "@leaveplan/runtime";

/** A place in the kernel's memory. */
export type Address = number;

type ByDay = "costs" | "closed" | "mayStart" | "chargedBefore" | "peakBefore" | "scheduledBefore" | "chargedDays";

interface Exports extends Record<ByDay | "MOST_DAYS", { value: number }> {
  memory: { buffer: ArrayBuffer };

  setRules(
    periodDays: number,
    minLeaveDays: number,
    maxLeaveDays: number,
    minDaysBetween: number,
    firstMainDay: number,
    lastMainDay: number,
    wholeGain: number,
    brokenGain: number,
  ): void;
  setMember(
    days: number,
    leaves: number,
    peakDays: number,
    mainDays: number,
    grantBonus: number,
    choices: number,
    options: number,
    weekSize: number,
    leastWorkShare: number,
  ): void;
  reserveRecord(length: number): Address;
  /** Takes in the member and the costs that have been written. */
  prepare(): void;
  costOf(start: number, end: number): number;
  /** The number of leaves in the best year, or 0 if no year with any is worth more than `toBeat`. */
  findBest(toBeat: number, width: number): number;
  /** No year is worth more. */
  lastLimit(): number;
  /** The number of leaves that are not proven to be in no year worth `least`. */
  findWorth(least: number): number;
  foundAt(index: number): Address;
  ownOf(leave: Address): number;
  startOf(leave: Address): number;
  endOf(leave: Address): number;

  reserveRows(count: number): void;
  reserveSteps(count: number): Address;
  setSteps(row: number, firstStep: number, count: number): void;
  reserveFirstRows(length: number): Address;
  reserveRowsOfCells(length: number): Address;
  reserveSurcharges(length: number): Address;
  /** The going prices and the surcharges of these cells' rows. */
  sumByDay(firstCell: number, days: number): Address;
  centresAt(): Address;
  excessesAt(): Address;
  pricesAt(): Address;
  /** From the centres and excesses that have been written. */
  startPrices(stiffness: number): void;
  startMixes(members: number): void;
  /** `addColumn` reads its rows from the list, and `settle` its members. */
  reserveList(length: number): Address;
  addColumn(member: number, score: number, rowCount: number): Address;
  dropColumn(member: number, column: Address): void;
  weightOf(column: Address): number;
  valueOf(column: Address): number;
  shift(column: Address, change: number): void;
  balance(member: number, amongAll: true): void;
  settle(sweeps: number, members: number): void;
}

// TypeScript describes it only along with a browser's globals.
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (code: object, imports: object) => { exports: Exports };
};

interface Views {
  bytes: Uint8Array;
  shorts: Int16Array;
  ints: Int32Array;
  floats: Float64Array;
}

let loaded: Exports | undefined;
let views: Views | undefined;

function abort(): never {
  throw new Error("The pricing kernel ran out of memory");
}

export function kernel(): Exports {
  return (loaded ??= new WebAssembly.Instance(new WebAssembly.Module(readFileSync(installedFile("dist/kernel.wasm"))), {
    env: { abort },
  }).exports);
}

/** A view is emptied when the memory grows, so none may be kept over a call into the kernel. */
export function memory(): Views {
  if (views && views.bytes.length > 0) return views;
  const { buffer } = kernel().memory;
  return (views = {
    bytes: new Uint8Array(buffer),
    shorts: new Int16Array(buffer),
    ints: new Int32Array(buffer),
    floats: new Float64Array(buffer),
  });
}

export function floatsAt(address: Address, length: number): Float64Array {
  return memory().floats.subarray(address / 8, address / 8 + length);
}

export function writeList(list: readonly number[]): void {
  const first = kernel().reserveList(list.length) / 4;
  const { ints } = memory();
  for (let at = 0; at < list.length; at++) ints[first + at] = list[at];
}
