import { expect, test } from "vitest";
import { usePostgres } from "../service/support/deployment.ts";
import { eventually } from "../service/support/processes.ts";
import { query } from "../support/servers.ts";
import { useYearService } from "./support/service.ts";
import { tablesHolding } from "./support/tables.ts";
import { day, person, ward, week } from "./support/ward.ts";
import { ok, openYear, publishedYear, signIn, yearAt } from "./support/year.ts";

const service = useYearService();
const postgres = usePostgres();

/** Both want week 1, and Ada's seniority wins it. */
const rivals = () =>
  ward([
    person("ada", "east", { seniority: 20, requests: [week(1)] }),
    person("ben", "east", { requests: [week(1), { ...week(3), priority: 2 }] }),
  ]);

test("staff see no draft, and then their dates and reasons, which they acknowledge", async () => {
  const year = await openYear(service.api, rivals());
  const ben = await year.as("ben");
  const before = await ben.get(year.of("ben"));
  const jobId = await year.solve((await year.post("/close")).datasetId);
  expect(await ben.get(year.of("ben"))).toEqual(before);
  expect((await ben.get(year.path)).draw).toBeUndefined();

  expect(await year.post("/publish", { jobId })).toMatchObject({ state: "published", told: 2 });
  expect(await ben.get(year.of("ben"))).toMatchObject({
    requests: [{ outcome: "declined", reason: { code: "maxAway" } }, { outcome: "granted" }],
    leaves: [{ ...week(3), days: 5 }],
    balance: { entitlement: 15, booked: 5, left: 10 },
    acknowledged: false,
    nextCredit: 1,
  });
  expect((await ben.call("POST", `${year.of("ben")}/acknowledge`, { leaveVersion: 0 })).status).toBe(409);
  expect((await ok(ben, "POST", `${year.of("ben")}/acknowledge`)).acknowledged).toBe(true);
  expect((await service.api.call("GET", `${year.path}/plan.csv`)).text).toContain(week(3).start);
  for (const name of ["plan.ics", "t7.xlsx"])
    expect((await service.api.call("GET", `${year.path}/${name}`)).status).toBe(200);
});

test("only a plan of the latest snapshot, as the year still stands, can be published", async () => {
  const year = await openYear(service.api, rivals(), { approval: "automatic" });
  const refusalOf = async (jobId) => {
    const { status, json } = await service.api.call("POST", `${year.path}/publish`, { jobId });
    return [status, json.errors?.[0].code];
  };
  const { datasetId } = await year.post("/close");
  expect(await refusalOf(await year.solve(year.datasetId))).toEqual([409, "years.fault.otherSnapshot"]);
  const changed = (set) => year.solve(datasetId, { changes: [{ type: "updateEmployee", id: "ben", set }] });
  expect(await refusalOf(await changed({ groups: ["west"] }))).toEqual([409, "years.fault.whatIf"]);
  await year.post("/publish", { jobId: await changed({ fixedLeaves: [week(9)] }) });
  expect(await year.datesOf("ben")).toEqual([week(3), week(9)]);

  for (const change of [() => year.book("ada", week(12)), () => year.patch("ada", { absences: [week(14)] })]) {
    const jobId = await year.solve((await year.post("/snapshot")).datasetId);
    await change();
    expect(await refusalOf(jobId)).toEqual([409, "years.fault.staleSnapshot"]);
  }
});

test("a new fact moves nothing and shows as a conflict, and a re-plan tells only those whose leave moved", async () => {
  const year = await publishedYear(service.api, rivals());
  for (const id of ["ada", "ben"]) await ok(await year.as(id), "POST", `${year.of(id)}/acknowledge`);
  await year.patch("ada", { absences: [week(3)] });
  expect(await year.datesOf("ben")).toEqual([week(3)]);
  expect((await service.api.get(`${year.path}/conflicts`)).items).toMatchObject([
    { rule: "maxAway", employees: ["ben"] },
  ]);

  expect((await year.replan({ employees: ["ben"] })).told).toBe(1);
  expect((await service.api.get(`${year.path}/conflicts`)).items).toEqual([]);
  expect((await service.api.get(`${year.path}/staff`)).items).toMatchObject([
    { acknowledged: true, leaves: [week(1)] },
    { acknowledged: false, leaves: [] },
  ]);
});

test("the following year has the same people and links, their credit and their carried days", async () => {
  const year = await publishedYear(service.api, rivals());
  await year.patch("ada", { manages: ["east"] });
  const link = await year.link("ben");
  const next = yearAt(service.api, (await year.post("/next", { carryOver: 3 })).id);
  const ben = await signIn(service.api.url, link);
  expect((await ben.get("/v1/me")).leaveYears.map(({ id }) => id)).toEqual([next.id, year.id]);
  expect(await ben.get(next.of("ben"))).toMatchObject({
    employee: { credit: 1 },
    requests: [],
    leaves: [],
    balance: { entitlement: 18, carried: 3 },
  });
  expect((await next.file("ada")).employee).toMatchObject({ credit: 0, manages: ["east"] });
  expect((await service.api.call("POST", `${year.path}/next`)).status).toBe(409);
});

test("after an erasure, the person's id, name and address are in no table", async () => {
  const { api, deployment } = service;
  const [id, name, email] = ["erased-4711", "Quentin Zebedee", "q.zebedee@example.org"];
  const staff = [
    { id, name, email, groups: ["east"], requests: [week(1)] },
    person("ben", "east", { email: "ben@example.org", requests: [week(2)] }),
  ];
  const year = await publishedYear(api, ward(staff), { showTeam: true });
  await year.patch(id, { manages: ["east"] });
  const [erased, ben] = [await year.as(id), await year.as("ben")];
  await ok(erased, "POST", `${year.of(id)}/feed`);
  await year.post(`/bookings/${(await year.book(id, week(5))).id}/approve`);
  await ok(erased, "POST", `${year.path}/bookings/${(await year.book("ben", week(6))).id}/decline`, {
    note: `Ask ${name}.`,
  });
  const [{ key: colleague }] = (await ben.get(`${year.of("ben")}/colleagues`)).items;
  await ok(ben, "POST", `${year.of("ben")}/swaps`, {
    ...week(1),
    colleague,
    replaces: (await year.file("ben")).leaves[0].id,
  });
  await year.replan();
  const next = yearAt(api, (await year.post("/next")).id);
  await next.post("/close");
  expect(await tablesHolding(deployment.databaseUrl, [id])).toEqual(
    expect.arrayContaining(["datasets", "staff", "bookings", "year_log", "outbox"]),
  );

  const erasure = await ok(api, "DELETE", year.of(id));
  expect(erasure.deletedSnapshots).toHaveLength(3);
  expect(erasure.otherDatasets).toMatchObject([{ id: year.datasetId }]);
  expect(await tablesHolding(deployment.databaseUrl, [id, name, email])).toEqual(["datasets"]);
  await ok(api, "DELETE", `/v1/datasets/${year.datasetId}`);
  expect(await tablesHolding(deployment.databaseUrl, [id, name, email])).toEqual([]);

  expect((await erased.call("GET", "/v1/me")).status).toBe(401);
  expect(await year.datesOf("ben")).toEqual([week(2)]);
  expect((await ben.get(`${year.of("ben")}/room`)).days[7]).toMatchObject({ date: day(7), room: 1 });
});

test("retention spares a year's record, and the plans that it may still publish", async () => {
  const deployment = await postgres.deploy();
  deployment.spawn("worker");
  const api = await deployment.startApi();
  const [published, planning] = [
    await publishedYear(api, rivals(), { approval: "automatic" }),
    await openYear(api, rivals()),
  ];
  await published.book("ada", week(7));
  const { datasetId } = await planning.post("/close");
  const jobId = await planning.solve(datasetId);
  await query(
    deployment.databaseUrl,
    "UPDATE jobs SET finished_at = now() - interval '9 days'; UPDATE datasets SET created_at = now() - interval '9 days'",
  );

  await deployment.startApi({ LEAVEPLAN_RETENTION_DAYS: "1" });
  await eventually(async () => expect((await api.get("/v1/datasets")).items.map(({ id }) => id)).toEqual([datasetId]));
  expect(await published.file("ada")).toMatchObject({ leaves: [week(1), week(7)], requests: [{ outcome: "granted" }] });
  expect((await planning.post("/publish", { jobId })).state).toBe("published");
});
