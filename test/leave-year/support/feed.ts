import { dateOf, dayOf } from "@leaveplan/domain/days";
import ICAL from "ical.js";
import { expect } from "vitest";
import { clientOf } from "../../service/support/client.ts";

/** A feed's events as an independent parser reads them, fetched from `apiUrl` without any header. */
export async function readFeed(apiUrl: string, feedUrl: string) {
  const { status, text } = await clientOf(apiUrl).call("GET", new URL(feedUrl).pathname);
  expect(status).toBe(200);
  return new ICAL.Component(ICAL.parse(text))
    .getAllSubcomponents("vevent")
    .map((component) => new ICAL.Event(component))
    .map(({ uid, sequence, startDate, endDate }) => ({
      uid,
      sequence,
      dates: { start: startDate.toString(), end: dateOf(dayOf(endDate.toString()) - 1) },
    }));
}
