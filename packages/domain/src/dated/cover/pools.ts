import type { DatedTerms } from "../terms/dated-terms.ts";

/**
 * Staff who hold the same qualifications form a pool, and a link joins a pool to each qualification that it holds.
 * Pool k is that of qualification k alone, whether or not anyone is in it.
 */
export class Pools {
  /** By pool, its qualifications. */
  readonly held: number[][];
  /** By person. */
  readonly poolOf: Int32Array;
  /** By pool, and one more. A pool's links run from its first up to the next pool's. */
  readonly firstLink: Int32Array;
  /** By qualification, the pool that holds nothing else first. */
  readonly linksOfQualification: number[][];
  /** By link. */
  readonly pool: Int32Array;
  readonly qualification: Int16Array;

  /** The pool of each of the `further` sets of qualifications. */
  readonly furtherPools: number[];

  constructor({ people, qualifications }: DatedTerms, further: readonly { qualifications: number[] }[] = []) {
    const held = qualifications.map((_, index) => [index]);
    const known = new Map(held.map((alone, pool) => [alone.join(), pool]));
    const poolOf = (person: { qualifications: number[] }): number => {
      const key = person.qualifications.toSorted((one, other) => one - other).join();
      if (!known.has(key)) known.set(key, held.push(person.qualifications) - 1);
      return known.get(key) as number;
    };
    this.poolOf = Int32Array.from(people, poolOf);
    this.furtherPools = further.map(poolOf);
    this.held = held;
    this.qualification = new Int16Array(held.flat());
    this.pool = new Int32Array(held.flatMap((own, pool) => own.map(() => pool)));
    this.firstLink = new Int32Array(held.length + 1);
    held.forEach((own, pool) => (this.firstLink[pool + 1] = this.firstLink[pool] + own.length));
    this.linksOfQualification = qualifications.map(() => []);
    this.qualification.forEach((qualification, link) => this.linksOfQualification[qualification].push(link));
  }

  /** The first of a pool's links on which someone works, or −1. */
  workingLink(pool: number, working: Int16Array): number {
    for (let link = this.firstLink[pool]; link < this.firstLink[pool + 1]; link++) if (working[link] > 0) return link;
    return -1;
  }
}
