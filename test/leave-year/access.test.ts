import { randomUUID } from "node:crypto";
import { beforeAll, describe, expect, test } from "vitest";
import { clientOf } from "../service/support/client.ts";
import { usePostgres } from "../service/support/deployment.ts";
import { useYearService } from "./support/service.ts";
import { days, person, ward, week } from "./support/ward.ts";
import { bearing, ok, openYear, publishedYear } from "./support/year.ts";

const service = useYearService();

async function routeTable() {
  const { paths } = await service.api.get("/openapi.json");
  return Object.entries(paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, { operationId }]) => ({ method: method.toUpperCase(), path, operationId })),
  );
}

const SIGNED_IN = ["employee", "colleague", "manager", "otherManager", "otherYear"];

/** Written from the manual, not from the routes' own declarations. Every route that is not listed is a planner's. */
const ALLOWED = [
  [
    [...SIGNED_IN, "stranger", "revoked"],
    "getHealth getReadiness getWaysIn createSession askForLink beginSingleSignOn finishSingleSignOn getFeed",
  ],
  [SIGNED_IN, "getMe updateMe signOut"],
  [["employee", "colleague", "manager", "otherManager"], "getLeaveYear"],
  [["manager", "otherManager"], "listStaff listBookings getCrowding remindStaff"],
  [["employee", "manager"], "getEmployee saveWishes getRoom checkBooking createBooking withdrawBooking"],
  [["manager"], "approveBooking declineBooking"],
  [["employee"], "acknowledgeLeave createFeed listColleagues offerSwap acceptBooking"],
].flatMap(([who, operations]) => operations.split(" ").map((operation) => [operation, who]));

describe("every route", () => {
  let year, bookingId, callers;

  beforeAll(async () => {
    const { api } = service;
    const staff = [...["ada", "ben", "mia", "rex"].map((id) => person(id, "east")), person("wes", "west")];
    year = await publishedYear(api, ward(staff));
    await year.patch("mia", { manages: ["east"] });
    await year.patch("wes", { manages: ["west"] });
    bookingId = (await year.book("ada", week(1))).id;
    // The same id as the employee's, and a manager of the same group, but in another year.
    const other = await openYear(api);
    await other.patch("ada", { manages: ["east"] });
    const revoked = await year.as("rex");
    await ok(api, "DELETE", `${year.of("rex")}/link`);
    callers = {
      stranger: clientOf(api.url),
      revoked,
      employee: await year.as("ada"),
      colleague: await year.as("ben"),
      manager: await year.as("mia"),
      otherManager: await year.as("wes"),
      otherYear: await other.as("ada"),
    };
  });

  const fill = (path, params) => path.replace(/\{(\w+)\}/g, (_, name) => params[name] ?? "x");

  test("refuses what is another's and what does not exist in the same words", async () => {
    for (const { method, path } of (await routeTable()).filter((route) => /employeeId|bookingId/.test(route.path))) {
      const answers = [];
      for (const params of [
        { id: year.id, employeeId: "ada", bookingId },
        { id: year.id, employeeId: "nobody", bookingId: randomUUID() },
        { id: randomUUID(), employeeId: "ben", bookingId: "not-an-id" },
      ]) {
        const { status, json } = await callers.colleague.call(method, fill(path, params));
        answers.push([status, json.type, json.detail]);
      }
      expect(answers, path).toEqual(Array(3).fill([403, ...answers[0].slice(1)]));
    }
  });

  test("shows managers their own groups only, and an empty scope nobody", async () => {
    const listed = async (client, tail) => (await client.get(year.path + tail)).items.map((one) => one.employeeId);
    expect(await listed(callers.manager, "/staff")).toEqual(["ada", "ben", "mia", "rex"]);
    expect(await listed(callers.otherManager, "/staff")).toEqual(["wes"]);
    expect(await listed(callers.otherManager, "/staff?group=east")).toEqual([]);
    expect(await listed(callers.manager, "/bookings")).toEqual(["ada"]);
    expect(await listed(callers.otherManager, "/bookings")).toEqual([]);
  });

  test("is open to exactly those whom the manual names", async () => {
    const allowed = new Map(ALLOWED);
    const routes = await routeTable();
    expect(routes.map(({ operationId }) => operationId)).toEqual(expect.arrayContaining([...allowed.keys()]));
    const signOutLast = routes.toSorted(
      (one, other) => (one.operationId === "signOut") - (other.operationId === "signOut"),
    );
    const wrong = [];
    for (const { method, path, operationId } of signOutLast) {
      for (const [who, client] of Object.entries(callers)) {
        const body = method === "GET" ? undefined : {};
        const { status } = await client.call(method, fill(path, { id: year.id, employeeId: "ada", bookingId }), body);
        const refusal = SIGNED_IN.includes(who) ? 403 : 401;
        const isRight = allowed.get(operationId)?.includes(who)
          ? ![401, 403, 500].includes(status)
          : status === refusal;
        if (!isRight) wrong.push(`${operationId} as ${who}: ${status}`);
      }
    }
    expect(wrong).toEqual([]);
  });
});

test.each([false, true])("nothing of a colleague's reaches an employee, with showTeam %s", async (showTeam) => {
  const { api, mail } = service;
  const email = `reader-${showTeam}@example.org`;
  const colleague = {
    id: "MARKid",
    name: showTeam ? "Shown Name" : "MARKname",
    department: "MARKdepartment",
    position: "MARKposition",
    email: "MARKemail@example.org",
    groups: ["east", "MARKgroup"],
    qualifications: ["MARKqualification"],
    seniority: 987654,
    absences: [days(70, 72)],
    requests: [{ ...week(2), choice: "MARKchoice" }],
  };
  const problem = ward([person("ada", "east", { email, requests: [week(2), { ...week(5), priority: 2 }] }), colleague]);
  problem.groups.push({ id: "MARKgroup", maxAway: 1 });
  problem.qualifications = [{ id: "MARKqualification", required: [0, 0, 0, 0, 0, 0, 0] }];
  const year = await openYear(api, problem, { showTeam });
  const ada = await year.as("ada");
  const told = [];
  async function tryEverything(bookingId = randomUUID()) {
    for (const { method, path, operationId } of await routeTable()) {
      if (operationId === "signOut") continue;
      const params = { id: year.id, employeeId: "ada", bookingId };
      const filled = path.replace(/\{(\w+)\}/g, (_, name) => params[name]);
      const bodies =
        method === "GET" ? [undefined] : [{}, week(2), days(70, 72), { version: 0, requests: [days(70, 72)] }];
      for (const body of bodies) told.push((await ada.call(method, filled, body)).text);
    }
  }

  await tryEverything();
  await year.publish();
  const theirs = await year.book("MARKid", week(8));
  await year.post(`/bookings/${theirs.id}/approve`, { note: "MARKnote" });
  await tryEverything((await ok(ada, "POST", `${year.of("ada")}/bookings`, { ...week(8), wait: true })).id);
  told.push((await api.call("GET", new URL((await ok(ada, "POST", `${year.of("ada")}/feed`)).url).pathname)).text);
  await service.outboxEmptied();
  told.push(...mail.to(email).flatMap(({ subject, text }) => [subject, text]));

  expect(mail.to(email).length).toBeGreaterThan(2);
  expect(told.join("\n")).toContain("maxAway");
  // A secret is random, and may spell anything.
  expect(told.join("\n").replace(/lp_[\w-]+/g, "")).not.toMatch(/MARK[a-z]{2}|\b987654\b/i);
  const { items } = await ada.get(`${year.of("ada")}/colleagues`);
  const away = [week(2), week(8), days(70, 72)];
  expect(items).toEqual(showTeam ? [{ key: expect.any(String), name: "Shown Name", away }] : []);
});

describe("without an API token", () => {
  const postgres = usePostgres();

  test("a request without a header is a planner's, and one with a session is that person's", async () => {
    const api = await (await postgres.deploy()).startApi();
    const year = await openYear(api);
    const ada = await year.as("ada");
    expect(await api.get("/v1/me")).toEqual({ planner: true, leaveYears: [] });
    expect(await ada.get("/v1/me")).toEqual({
      planner: false,
      leaveYears: [{ id: year.id, employeeId: "ada", manages: [] }],
    });
    expect((await ada.call("GET", "/v1/datasets")).status).toBe(403);
    expect((await bearing(api.url, "lp_ended").call("GET", "/v1/datasets")).status).toBe(401);
  });

  test("a public address beyond loopback is refused", async () => {
    const api = (await postgres.deploy()).spawn("api", { LEAVEPLAN_PUBLIC_URL: "https://leave.example.org" });
    expect(await api.exited).not.toBe(0);
    expect(JSON.stringify(api.lines)).toContain("LEAVEPLAN_API_TOKEN");
  });
});
