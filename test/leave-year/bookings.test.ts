import { dateOf, dayOf } from "@leaveplan/domain/days";
import { todayIn } from "@leaveplan/domain/leave-year";
import { expect, test } from "vitest";
import { eventually } from "../service/support/processes.ts";
import { query } from "../support/servers.ts";
import { readFeed } from "./support/feed.ts";
import { useYearService } from "./support/service.ts";
import { days, person, ward, week } from "./support/ward.ts";
import { ok, publishedYear } from "./support/year.ts";

const service = useYearService();

/** Ada has week 1, and Ben week 2. */
function bookedYear(settings) {
  const staff = [
    person("ada", "east", { requests: [week(1)] }),
    person("ben", "east", { requests: [week(2)] }),
    person("mia", "east"),
    person("zoe", "east"),
  ];
  return publishedYear(service.api, ward(staff), settings);
}
const leaveOf = async (year, id) => (await year.file(id)).leaves[0].id;
const statusOf = async (year, id) => (await year.file(id)).bookings[0].status;

test("dates that do not fit get the reason and the nearest that do", async () => {
  const year = await bookedYear();
  const check = await ok(service.api, "POST", `${year.of("mia")}/check`, week(1));
  expect(check).toMatchObject({ fits: false, days: 5, reason: { code: "maxAway" } });
  expect(check.alternatives).toEqual([week(0), week(3), days(22, 28), days(23, 29), days(24, 30)]);
  expect(await service.api.call("POST", `${year.of("mia")}/bookings`, week(1))).toMatchObject({
    status: 409,
    json: { reason: { code: "maxAway" } },
  });
});

test("twenty approvals of the last place, at once on two APIs, give exactly one", async () => {
  const apis = [service.api, await service.deployment.startApi()];
  const ids = Array.from({ length: 20 }, (_, index) => `p${index}`);
  const year = await publishedYear(service.api, ward(ids.map((id) => person(id, "east"))));
  const bookings = await Promise.all(ids.map((id) => year.book(id, week(4))));
  const answers = await Promise.all(
    bookings.map(({ id }, index) => apis[index % 2].call("POST", `${year.path}/bookings/${id}/approve`)),
  );
  expect(answers.map(({ status }) => status).sort()).toEqual([200, ...Array(19).fill(409)]);
  expect(
    (await service.api.get(`${year.path}/problem`)).employees.flatMap(({ fixedLeaves = [] }) => fixedLeaves),
  ).toEqual([week(4)]);
});

test("a manager decides their team's bookings, never their own, and cannot force one", async () => {
  const year = await bookedYear();
  await year.patch("mia", { manages: ["east"] });
  const mia = await year.as("mia");
  const decide = async ({ id }, verb, body) =>
    (await mia.call("POST", `${year.path}/bookings/${id}/${verb}`, body)).status;
  const own = await ok(mia, "POST", `${year.of("mia")}/bookings`, week(5));
  expect([await decide(own, "approve"), await decide(own, "decline")]).toEqual([403, 403]);

  const zoes = await year.book("zoe", week(5));
  expect((await mia.get(`${year.path}/bookings?status=open`)).items[0].verdict).toMatchObject({
    fits: true,
    daysLeft: 10,
    roomLeft: 0,
  });
  expect([await decide(zoes, "approve"), await decide(zoes, "decline")]).toEqual([200, 409]);

  const waiting = await year.book("ada", { ...week(5), wait: true });
  expect([await decide(waiting, "approve"), await decide(waiting, "approve", { force: true, note: "why" })]).toEqual([
    409, 403,
  ]);
  expect((await service.api.call("POST", `${year.path}/bookings/${waiting.id}/approve`, { force: true })).status).toBe(
    422,
  );
  expect(await year.post(`/bookings/${waiting.id}/approve`, { force: true, note: "A wedding" })).toMatchObject({
    status: "approved",
    forced: true,
  });
  expect((await service.api.get(`${year.path}/conflicts`)).items).toMatchObject([{ employees: ["ada", "zoe"] }]);
});

test.each([
  ["automatic", "approved"],
  ["manager", "pending"],
])("when room appears, only the oldest waiting booking goes on: %s", async (approval, status) => {
  const year = await bookedYear({ approval });
  for (const id of ["zoe", "mia"]) expect((await year.book(id, { ...week(1), wait: true })).status).toBe("waiting");
  const cancelling = await year.book("ada", { replaces: await leaveOf(year, "ada") });
  if (approval === "manager") await year.post(`/bookings/${cancelling.id}/approve`);
  expect([await statusOf(year, "zoe"), await statusOf(year, "mia")]).toEqual([status, "waiting"]);
});

test("a waiting booking lapses once its first day has passed", async () => {
  const year = await bookedYear();
  const { id } = await year.book("zoe", { ...week(1), wait: true });
  await query(
    service.deployment.databaseUrl,
    "UPDATE bookings SET starts_on = '2020-01-01', created_at = '2019-12-01' WHERE id = $1",
    [id],
  );
  await eventually(async () =>
    expect((await year.file("zoe")).bookings).toMatchObject([{ status: "declined", lapsed: true }]),
  );
});

test("a request that is sent twice makes one booking, and a move lapses with the leave that it would move", async () => {
  const year = await bookedYear();
  const replaces = await leaveOf(year, "ada");
  const [first, again, other] = [
    await year.book("ada", { ...week(6), replaces }),
    await year.book("ada", { ...week(6), replaces }),
    await year.book("ada", { ...week(7), replaces }),
  ];
  expect(again.id).toBe(first.id);
  await year.post(`/bookings/${first.id}/approve`);
  expect((await year.file("ada")).bookings).toMatchObject([{ id: other.id, lapsed: true }, { status: "approved" }]);
  expect(await year.datesOf("ada")).toEqual([week(6)]);
});

test("a swap is made only when both have accepted, and then whole", async () => {
  const year = await bookedYear({ showTeam: true });
  const [ada, ben] = [await year.as("ada"), await year.as("ben")];
  const [{ key: colleague }] = (await ada.get(`${year.of("ada")}/colleagues`)).items;
  const offer = await ok(ada, "POST", `${year.of("ada")}/swaps`, {
    ...week(2),
    colleague,
    replaces: await leaveOf(year, "ada"),
  });
  expect((await service.api.call("POST", `${year.path}/bookings/${offer.id}/approve`)).status).toBe(409);
  const [offered] = (await ben.get(year.of("ben"))).bookings;
  expect(offered).toMatchObject({ ...week(1), swap: { with: "Ada Nurse", awaits: "employee" } });
  expect((await ada.call("POST", `${year.path}/bookings/${offered.id}/accept`)).status).toBe(403);
  await ok(ben, "POST", `${year.path}/bookings/${offered.id}/accept`);
  await year.post(`/bookings/${offer.id}/approve`);
  expect([await year.datesOf("ada"), await year.datesOf("ben")]).toEqual([[week(2)], [week(1)]]);
});

test("an employee cannot change days that are past, but can cut short a leave that has begun", async () => {
  const at = (offset) => dateOf(dayOf(todayIn("UTC")) + offset);
  const problem = ward([person("ada", "east", { week: "1111111", fixedLeaves: [{ start: at(-3), end: at(6) }] })]);
  const year = await publishedYear(
    service.api,
    { ...problem, period: { start: at(-30), end: at(60) } },
    { approval: "automatic" },
  );
  const [ada, replaces] = [await year.as("ada"), await leaveOf(year, "ada")];
  const book = async (body) => (await ada.call("POST", `${year.of("ada")}/bookings`, body)).json;
  for (const body of [
    { replaces },
    { start: at(-9), end: at(-8), wait: true },
    { start: at(10), end: at(12), replaces },
  ]) {
    expect((await book(body)).reason.code).toBe("frozenBefore");
  }
  expect((await book({ start: at(-3), end: at(2), replaces })).status).toBe("approved");
  expect((await year.book("ada", { start: at(-9), end: at(-8) })).status).toBe("approved");
});

test("a feed's event keeps its UID through a move, and a new address ends the old", async () => {
  const year = await bookedYear({ approval: "automatic" });
  const ada = await year.as("ada");
  const { url } = await ok(ada, "POST", `${year.of("ada")}/feed`);
  const [before] = await readFeed(service.api.url, url);
  await year.book("ada", { ...week(6), replaces: await leaveOf(year, "ada") });
  const [after] = await readFeed(service.api.url, url);
  expect(after).toMatchObject({ uid: before.uid, dates: week(6) });
  expect(after.sequence).toBeGreaterThan(before.sequence);
  await ok(ada, "POST", `${year.of("ada")}/feed`);
  expect((await service.api.call("GET", new URL(url).pathname)).status).toBe(404);
});
