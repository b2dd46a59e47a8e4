import { printable } from "./output.ts";
import { duration } from "./wording.ts";

export interface Screen {
  isTTY?: boolean;
  columns?: number;
  write(text: string): unknown;
}

const CLEAR_LINE = "\r\x1b[K";
const REDRAW_MS = 200;
const FIRST_PAUSE_MS = 1_000;
const LONGEST_PAUSE_MS = 60_000;

/** One line that is redrawn on a terminal. Elsewhere, a line for each stage and ever rarer ones within it. */
export class ProgressDisplay {
  readonly #screen: Screen | undefined;
  readonly #redraws: boolean;
  readonly #startedAt: number;
  readonly #timer = setInterval(() => this.#draw(), REDRAW_MS).unref();
  #text = "";
  #stage = "";
  #logged = { text: "", stage: "", at: 0 };

  constructor(options: { quiet?: boolean }, startedAt = Date.now(), screen: Screen = process.stderr) {
    this.#screen = options.quiet ? undefined : screen;
    this.#redraws = screen.isTTY === true && process.env.TERM !== "dumb";
    this.#startedAt = startedAt;
  }

  show(text: string, stage = text): void {
    this.#text = printable(text).replaceAll("\n", " ");
    this.#stage = stage;
    this.#draw();
  }

  /** A line that stays. */
  note(text: string): void {
    this.#screen?.write(`${this.#redraws ? CLEAR_LINE : ""}${printable(text)}\n`);
  }

  close(): void {
    clearInterval(this.#timer);
    if (this.#redraws && this.#text) this.#screen?.write(CLEAR_LINE);
    this.#text = "";
  }

  #draw(): void {
    if (!this.#screen || !this.#text) return;
    const elapsed = Date.now() - this.#startedAt;
    const line = `${duration(elapsed / 1000).padStart(6)}  ${this.#text}`;
    if (this.#redraws) {
      this.#screen.write(CLEAR_LINE + line.slice(0, (this.#screen.columns || 80) - 1));
      return;
    }
    const pause = Math.min(Math.max(FIRST_PAUSE_MS, elapsed / 4), LONGEST_PAUSE_MS);
    const due = this.#text !== this.#logged.text && elapsed - this.#logged.at >= pause;
    if (!due && this.#stage === this.#logged.stage) return;
    this.#logged = { text: this.#text, stage: this.#stage, at: elapsed };
    this.#screen.write(`${line}\n`);
  }
}
