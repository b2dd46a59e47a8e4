import { HttpError } from "./problems.ts";

/** Lets `limit` pieces of work run at a time, and refuses any more at once. */
export class AtMost {
  readonly #limit: number;
  readonly #what: string;
  #running = 0;

  constructor(limit: number, what: string) {
    this.#limit = limit;
    this.#what = what;
  }

  get running(): number {
    return this.#running;
  }

  async run<T>(work: () => Promise<T>): Promise<T> {
    if (this.#running >= this.#limit) {
      throw new HttpError("busy", `past the limit of ${this.#limit} ${this.#what} at a time; try again shortly`);
    }
    this.#running++;
    try {
      return await work();
    } finally {
      this.#running--;
    }
  }
}
