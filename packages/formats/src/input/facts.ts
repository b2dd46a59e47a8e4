import { LIMITS, type Location } from "@leaveplan/domain";
import type { Field } from "../layout/fields.ts";
import type { Grid } from "../sheets/grid.ts";

export type FactValue = number | string | boolean | number[];

/** One value, and the cell that gave it. */
export interface Fact {
  /** Undefined for a cell that is empty or whose fault has been reported. */
  value: FactValue | undefined;
  grid: Grid;
  row: number;
  column: number;
  /** The number of sheets that give it. */
  copies: number;
}

export function locationOf(fact: Fact): Location;
export function locationOf(fact: Fact | undefined): Location | undefined;
export function locationOf(fact: Fact | undefined): Location | undefined {
  return fact?.grid.location(fact.row, fact.column);
}

/** One number for a fact's indexes: of its employee, qualification or month, and of a second of these. */
export function factKey(first: number, second = 0): number {
  return first * LIMITS.qualifications + second;
}

export function splitKey(key: number): [first: number, second: number] {
  return [Math.floor(key / LIMITS.qualifications), key % LIMITS.qualifications];
}

/** Everything that the tables say, by field, however they laid it out. */
export class Facts {
  private readonly byField = new Map<Field, Map<number, Fact>>();
  private readonly sources = new Map<Field, Set<string>>();

  of(field: Field): Map<number, Fact> {
    let facts = this.byField.get(field);
    if (!facts) this.byField.set(field, (facts = new Map()));
    return facts;
  }

  get(field: Field, first: number, second?: number): Fact | undefined {
    return this.byField.get(field)?.get(factKey(first, second));
  }

  addSource(field: Field, sheet: string): void {
    this.sources.set(field, (this.sources.get(field) ?? new Set<string>()).add(sheet));
  }

  /** The sheets that have a place for this field, filled or not. */
  sourcesOf(field: Field): string[] {
    return [...(this.sources.get(field) ?? [])];
  }

  has(field: Field): boolean {
    return this.sources.has(field);
  }
}
