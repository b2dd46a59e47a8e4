import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { workFolder } from "../cli/support.ts";
import { useYearService } from "./support/service.ts";
import { person, ward, week } from "./support/ward.ts";
import { signIn, TOKEN } from "./support/year.ts";

const service = useYearService();
const { run, json, write, path } = workFolder(() => ({ LEAVEPLAN_URL: service.api.url, LEAVEPLAN_API_TOKEN: TOKEN }));
const printed = async (...words) => (await run(...words)).stdout.trim();

test("a script can take a year from its opening to the next", async () => {
  const staff = write("ward.json", ward([person("ada", "east", { requests: [week(1)] }), person("ben", "east")]));
  const year = await printed("year", "open", staff, "--name", "Ward 4", "--approval", "automatic", "--no-invite");
  expect(await json("year", "contacts", year, write("contacts.csv", "id,email\nada,ada@example.org\n"))).toEqual({
    count: 1,
  });
  expect(await json("year", "remind", year)).toEqual({ reminded: 1, withoutAddress: 1 });
  expect(await printed("year", "link", year, "ben")).toContain("/me#link=");

  const { datasetId, draw } = await json("year", "close", year);
  const job = await json("submit", datasetId, "--method", "fair", "--draw", draw, "--wait");
  expect(await json("year", "publish", year, job.id)).toMatchObject({
    state: "published",
    approval: "automatic",
    told: 2,
  });
  await json("year", "export", year, "leave.csv");
  expect(readFileSync(path("leave.csv"), "utf8")).toContain(week(1).start);

  const snapshot = await printed("year", "snapshot", year, "--release-dates", `${week(1).start}..${week(1).end}`);
  expect((await service.api.get(`/v1/datasets/${snapshot}/problem`)).employees[0].fixedLeaves).toBeUndefined();
  const next = await printed("year", "next", year, "--carry-over", "2");
  expect(await printed("year", "status")).toMatch(new RegExp(`${next} .* collecting.*\n${year} .* published +Ward 4`));
  expect(await run("year", "link", year, "nobody")).toMatchObject({
    stdout: "",
    stderr: expect.stringContaining("no such employee"),
  });
});

test("it makes the first planner's link", async () => {
  const planner = await signIn(service.api.url, (await json("planner", "link", "Pat")).token);
  expect((await planner.get("/v1/me")).planner).toBe(true);
});
