import { InvalidArgumentError } from "commander";

const NUMBER = String.raw`(\d+\.?\d*(?:e-?\d+)?|\.\d+)`;
const SECONDS_IN: Record<string, number> = { "": 1, s: 1, m: 60, min: 60, h: 3_600 };

export function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Expected a whole number from ${least} to ${most}.`);
  };
}

export function share(text: string): number {
  const match = new RegExp(`^${NUMBER}(%?)$`, "i").exec(text);
  if (!match) throw new InvalidArgumentError("Expected a fraction such as 0.01, or a percentage such as 1%.");
  // Rounded, because 57 / 100 must be the same number as 0.57.
  return match[2] ? Number((Number(match[1]) / 100).toPrecision(12)) : Number(match[1]);
}

export function coverage(text: string): number | "auto" {
  if (text === "auto") return text;
  try {
    return share(text);
  } catch {
    throw new InvalidArgumentError('Expected a number such as 0.98, a percentage such as 98%, or "auto".');
  }
}

export function seconds(text: string): number {
  const match = new RegExp(`^${NUMBER}(s|min|m|h|)$`).exec(text);
  if (!match) throw new InvalidArgumentError("Expected seconds, or a time such as 90s, 10m or 2h.");
  return Number(match[1]) * SECONDS_IN[match[2]];
}

/** A time of day means its next occurrence in this machine's time zone. */
export function moment(text: string, now: Date = new Date()): string {
  const timeOfDay = /^([01]?\d|2[0-3]):([0-5]\d)$/.exec(text);
  if (timeOfDay) {
    const next = new Date(now);
    next.setHours(Number(timeOfDay[1]), Number(timeOfDay[2]), 0, 0);
    if (next <= now) next.setDate(next.getDate() + 1);
    return next.toISOString();
  }
  const date = /^(\d{4}-\d\d-\d\d)[T ]\d\d:\d\d/.exec(text)?.[1];
  // `Date` would roll 30 February over into March.
  if (date && !Number.isNaN(Date.parse(text)) && new Date(date).toISOString().startsWith(date)) {
    return new Date(text).toISOString();
  }
  throw new InvalidArgumentError("Expected a time such as 22:00, or a date and time such as 2030-01-31T22:00.");
}
