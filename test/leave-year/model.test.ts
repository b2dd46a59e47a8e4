import { parseDatedProblem, verifyDatedPlan } from "@leaveplan/domain/dated";
import { dayOf, weekdayOf } from "@leaveplan/domain/days";
import fc from "fast-check";
import { expect, test } from "vitest";
import { readFeed } from "./support/feed.ts";
import { useYearService } from "./support/service.ts";
import { days, person, week } from "./support/ward.ts";
import { ok, publishedYear } from "./support/year.ts";

const service = useYearService();

const STEPS = 120;
const LAST_DAY = 7 * 10 - 1;
const IDS = ["ada", "ben", "cy", "di", "eve", "fay"];
const RULES = {
  annualLeaveDays: 12,
  maxLeaves: 4,
  minDaysBetween: 2,
  maxLeaveDays: 8,
  maxPeakDays: 6,
  requestsOnly: true,
};
const HELD = [["nurse"], ["nurse", "lead"], ["lead"], ["nurse"], ["nurse", "lead"], ["nurse"]];

/** Two of them hold both qualifications, so cover is a matching and not a count. */
const PROBLEM = {
  period: days(0, LAST_DAY),
  peaks: [days(14, 34)],
  rules: RULES,
  qualifications: [
    { id: "nurse", required: [4, 3, 4, 3, 2, 0, 0] },
    { id: "lead", required: [1, 1, 1, 1, 1, 0, 0] },
  ],
  groups: [{ id: "east", maxAway: 2, exceptions: [{ ...days(35, 48), maxAway: 1 }] }],
  employees: IDS.map((id, index) => person(id, "east", { qualifications: HELD[index], requests: [week(index + 1)] })),
};

const datesOf = ({ start, end }) => ({ start, end });
const keyOf = ({ start, end }) => `${start}/${end}`;

function workingDays({ start, end }) {
  const all = Array.from({ length: dayOf(end) - dayOf(start) + 1 }, (_, offset) => dayOf(start) + offset);
  return all.filter((one) => weekdayOf(one) <= 5).length;
}

/** The rules that the referee finds broken by this leave, as a request granted beside all the others. */
function referee(problem, id, leave, replaced = leave) {
  const employees = problem.employees.map((employee) => {
    const fixedLeaves = (employee.fixedLeaves ?? []).filter(
      (one) => employee.id !== id || !replaced || keyOf(one) !== keyOf(replaced),
    );
    return { ...employee, fixedLeaves, requests: employee.id === id ? [datesOf(leave)] : [] };
  });
  const fixed = employees.flatMap(({ id: employee, fixedLeaves }) => fixedLeaves.map((one) => ({ employee, ...one })));
  const leaves = [...fixed, { employee: id, ...datesOf(leave), request: 0 }];
  return verifyDatedPlan(parseDatedProblem({ ...problem, employees }), { leaves }).violations.map(({ rule }) => rule);
}

test.each([
  [1, "manager"],
  [2, "automatic"],
])("random changes keep a published year true: seed %i, approval %s", async (seed, approval) => {
  const { api } = service;
  const numbers = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: 20 * STEPS });
  const below = (limit) => numbers.pop() % limit;
  const oneOf = (items) => items[below(items.length || 1)];
  const someDays = (start = below(LAST_DAY - 8)) => days(start, start + below(8));

  const year = await publishedYear(api, PROBLEM, { approval, showTeam: true });
  const [staff, feeds, files] = [{}, {}, {}];
  for (const id of IDS) {
    staff[id] = await year.as(id);
    feeds[id] = (await ok(staff[id], "POST", `${year.of(id)}/feed`)).url;
    files[id] = await year.file(id);
  }
  let problem = await api.get(`${year.path}/problem`);
  const seen = new Set();

  async function attempt(client, path, body) {
    const { status, json, text } = await client.call("POST", path, body);
    expect([200, 201, 409], text).toContain(status);
    return status === 409 ? undefined : json;
  }

  async function book(id) {
    const replaced = below(2) ? oneOf(files[id].leaves) : undefined;
    const asked = { ...someDays(), replaces: replaced?.id };
    const check = await ok(staff[id], "POST", `${year.of(id)}/check`, asked);
    const broken = referee(problem, id, asked, replaced ?? null);
    expect(check.fits, JSON.stringify({ check, broken, asked })).toBe(broken.length === 0);
    seen.add(check.reason?.code);
    for (const dates of check.alternatives) {
      expect([referee(problem, id, dates, replaced ?? null), workingDays(dates)]).toEqual([[], check.days]);
      if (approval !== "manager") continue;
      const booking = await ok(staff[id], "POST", `${year.of(id)}/bookings`, { ...asked, ...dates });
      await ok(staff[id], "POST", `${year.path}/bookings/${booking.id}/withdraw`);
    }
    const alternative = below(3) === 0 && oneOf(check.alternatives);
    const wait = below(2) === 0;
    const booking = await attempt(staff[id], `${year.of(id)}/bookings`, { ...asked, ...alternative, wait });
    expect(booking !== undefined).toBe(Boolean(check.fits || alternative || wait));
  }

  async function cancel(id) {
    const leave = oneOf(files[id].leaves);
    if (leave) await year.book(id, { replaces: leave.id });
  }

  async function decide() {
    const booking = oneOf((await api.get(`${year.path}/bookings?status=open`)).items);
    if (!booking) return;
    const [verb, body] = oneOf([
      ["approve"],
      ["approve"],
      ["approve"],
      ["approve"],
      ["decline"],
      ["withdraw"],
      ["approve", { force: true, note: "urgent" }],
    ]);
    const decided = await attempt(api, `${year.path}/bookings/${booking.id}/${verb}`, body);
    if (verb === "approve" && !body && !booking.swap) expect(decided !== undefined).toBe(booking.verdict.fits);
  }

  async function swap(id) {
    const [leave, colleague] = [
      oneOf(files[id].leaves),
      oneOf((await staff[id].get(`${year.of(id)}/colleagues`)).items),
    ];
    if (!leave || !colleague) return;
    const offer = await attempt(staff[id], `${year.of(id)}/swaps`, {
      ...oneOf(colleague.away),
      replaces: leave.id,
      colleague: colleague.key,
    });
    if (!offer) return;
    const other = IDS.find((one) => files[one].employee.name === colleague.name);
    const accepted = await attempt(
      staff[other],
      `${year.path}/bookings/${(await year.file(other)).bookings[0].id}/accept`,
    );
    if (accepted?.status === "pending") await ok(api, "POST", `${year.path}/bookings/${offer.id}/approve`);
    if (accepted) seen.add("swapped");
  }

  const fallAbsent = (id) => year.patch(id, { absences: [someDays()] });

  /** Gives the one person whose leave may have gone. */
  async function replan(id) {
    await year.replan({ employees: [id] });
    seen.add("replanned");
    return { released: id };
  }

  for (let step = 0; step < STEPS; step++) {
    const action =
      step % 40 === 39
        ? replan
        : oneOf([book, book, book, book, cancel, decide, decide, decide, swap, swap, fallAbsent]);
    const { released } = (await action(oneOf(IDS))) ?? {};
    problem = await api.get(`${year.path}/problem`);
    await Promise.all(
      IDS.map(async (id) => {
        const [before, file] = [files[id], await staff[id].get(year.of(id))];
        const where = `step ${step}, ${action.name}, ${id}`;
        const wasApproved = new Set(before.bookings.filter(({ status }) => status === "approved").map((one) => one.id));
        const approved = file.bookings.filter((one) => one.status === "approved" && !wasApproved.has(one.id));
        // The model: their leave is what it was, changed by exactly the bookings that were approved.
        const expected = [...before.leaves, ...approved.filter(({ start }) => start)].filter(
          (leave) => !approved.some(({ replaces }) => replaces === leave.id),
        );
        const [now, modelled] = [file.leaves.map(keyOf), expected.map(keyOf).sort()];
        if (released === undefined) expect(now, where).toEqual(modelled);
        else if (released !== id) expect(now, where).toEqual(expect.arrayContaining(modelled));

        for (const booking of approved.filter(({ start, forced }) => start && !forced)) {
          expect(referee(problem, id, booking), where).toEqual([]);
          if (before.bookings.some((one) => one.id === booking.id && one.status === "waiting")) seen.add("promoted");
        }
        const booked = file.leaves.reduce((total, leave) => total + workingDays(leave), 0);
        expect(file.balance, where).toEqual({ entitlement: 12, carried: 0, booked, left: 12 - booked });
        expect((await readFeed(api.url, feeds[id])).map(({ dates }) => keyOf(dates)).sort(), where).toEqual(now);
        expect((problem.employees.find((one) => one.id === id).fixedLeaves ?? []).map(keyOf), where).toEqual(now);
        files[id] = file;
      }),
    );
  }
  expect([...seen]).toEqual(expect.arrayContaining(["swapped", "replanned", "coverage", "annualLeaveDays"]));
});
