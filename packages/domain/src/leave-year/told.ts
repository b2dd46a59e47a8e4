// The staff page imports this file alone, so it takes nothing but types from the rest.
import type { Message } from "@leaveplan/messages";
import type { DatedReason } from "../dated/documents/reason.ts";

/** These come of the weights or of how a plan was drafted, and mean nothing to the person. */
const OF_THE_SOLVER = [
  "requestsOnly",
  "unrequestedShape",
  "requestNotServed",
  "fixedLeaves",
  "worthMore",
  "noFreeDates",
  "leftOver",
] as const;
type OfTheSolver = (typeof OF_THE_SOLVER)[number];

/** A reason as it is told to the person whom it concerns. */
export function toldToEmployee({ code, message: _english, ...facts }: DatedReason): Message {
  const key = OF_THE_SOLVER.some((one) => one === code) ? "other" : (code as Exclude<typeof code, OfTheSolver>);
  return { code: `staff.why.${key}`, values: facts };
}

export function lacksRoom({ code }: DatedReason): boolean {
  return code === "coverage" || code === "maxAway";
}
