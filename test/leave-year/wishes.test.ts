import { todayIn } from "@leaveplan/domain/leave-year";
import { expect, test } from "vitest";
import { useYearService } from "./support/service.ts";
import { day, days, person, ward, week } from "./support/ward.ts";
import { ok, openYear } from "./support/year.ts";

const service = useYearService();

test("wishes start as the dataset's, and a save needs the latest version", async () => {
  const year = await openYear(service.api, ward([person("ada", "east", { requests: [week(1)] })]));
  const ada = await year.as("ada");
  const path = `${year.of("ada")}/wishes`;
  expect(await ada.get(year.of("ada"))).toMatchObject({
    version: 0,
    answered: false,
    requests: [week(1)],
    firstWish: 0,
  });
  expect(await ok(ada, "PUT", path, { version: 0, requests: [week(2)] })).toMatchObject({ version: 1, answered: true });
  expect((await service.api.call("PUT", path, { version: 0, requests: [] })).status).toBe(409);
  expect((await year.file("ada")).requests).toMatchObject([week(2)]);
  expect((await service.api.get(`${year.path}/log`)).items[0]).toMatchObject({
    action: "wishes",
    by: { role: "employee", employeeId: "ada" },
  });
});

test("each wish that no plan could grant is named, and nothing is saved", async () => {
  const year = await openYear(
    service.api,
    ward([person("ada", "east", { blocked: [week(3)] }), person("ben", "east", { fixedLeaves: [week(4)] })]),
  );
  const requests = [week(1), week(3), days(5, 6), days(70, 110), week(4)];
  const { status, json } = await service.api.call("PUT", `${year.of("ada")}/wishes`, { version: 0, requests });
  expect(status).toBe(422);
  expect(json.errors.map(({ path, code }) => `${path} ${code}`)).toEqual([
    "requests[1] staff.why.blocked",
    "requests[2] staff.why.emptyLeave",
    "requests[3] staff.why.annualLeaveDays",
    "requests[4] staff.why.maxAway",
  ]);
  expect(await year.file("ada")).toMatchObject({ version: 0, requests: [] });
});

test("the room counts colleagues' first wishes, and crowding shows where they exceed it", async () => {
  const year = await openYear(service.api);
  for (const id of ["ada", "ben"]) {
    await ok(service.api, "PUT", `${year.of(id)}/wishes`, {
      version: 0,
      requests: [week(1), { ...week(2), priority: 2 }],
    });
  }
  const onDay = async (id, offset) => (await service.api.get(`${year.of(id)}/room`)).days[offset];
  expect(await onDay("mia", 7)).toMatchObject({ date: day(7), room: 1, firstWishes: 2, crowding: "contested" });
  expect(await onDay("ada", 7)).toMatchObject({ firstWishes: 1 });
  expect(await onDay("mia", 14)).toMatchObject({ firstWishes: 0, crowding: "free" });
  expect(await onDay("mia", 5)).toMatchObject({ working: false });
  expect((await service.api.get(`${year.path}/crowding`)).items).toEqual([
    { ...week(1), kind: "group", id: "east", room: 1, firstWishes: 2 },
  ]);
});

test("the last day is the year's own time zone's, and reopening takes wishes again", async () => {
  // These zones are 25 hours apart, so it is always a later day in the second.
  const year = await openYear(service.api, ward(), {
    timeZone: "Pacific/Kiritimati",
    closesOn: todayIn("Pacific/Pago_Pago"),
  });
  const save = async () =>
    (await service.api.call("PUT", `${year.of("ada")}/wishes`, { version: 0, requests: [] })).status;
  expect(await save()).toBe(409);
  const { datasetId } = await year.post("/close");
  expect(await year.post("/close")).toEqual({ datasetId });
  await year.post("/reopen");
  expect(await save()).toBe(200);
});

test("saves that race each other and the closing, on two APIs, lose nothing that was answered with 2xx", async () => {
  const apis = [service.api, await service.deployment.startApi()];
  const ids = Array.from({ length: 8 }, (_, index) => `p${index}`);
  const year = await openYear(service.api, ward(ids.map((id) => person(id, "east"))));
  const saved = new Map(ids.map((id) => [id, []]));
  let [count, closing] = [0, undefined];

  // Each adds a wish to the list that it has read, so a lost update would drop another's.
  async function keepAdding(api, id) {
    for (let turn = 0; ; turn++) {
      const { version, requests } = await api.get(year.of(id));
      const wish = { ...week(turn % 20), choice: `${apis.indexOf(api)}-${turn}` };
      const { status, json } = await api.call("PUT", `${year.of(id)}/wishes`, {
        version,
        requests: [...requests, wish],
      });
      if (status === 200) saved.get(id).push(wish.choice);
      else expect(status).toBe(409);
      if (status === 200 && ++count === 40) closing = ok(apis[1], "POST", `${year.path}/close`);
      if (status === 409 && !JSON.stringify(json).includes("oldVersion")) return;
    }
  }
  await Promise.all(ids.flatMap((id) => apis.map((api) => keepAdding(api, id))));

  const { employees } = await service.api.get(`/v1/datasets/${(await closing).datasetId}/problem`);
  for (const { id, requests } of employees)
    expect(requests.map(({ choice }) => choice).sort()).toEqual(saved.get(id).sort());
});

test("a list sets addresses, managers and languages: all of its rows, or none", async () => {
  const year = await openYear(service.api, ward([person("007", "east"), person("7", "east"), person("1e3", "west")]));
  const refused = await service.api.call(
    "POST",
    `${year.path}/contacts`,
    "id,email,manages\n007,a@example.org,north\n8,,\n",
  );
  expect(refused.json.errors.map(({ cell, code }) => `${cell} ${code}`)).toEqual([
    "A2 years.fault.noSuchGroup",
    "A3 years.fault.noSuchEmployee",
  ]);
  expect((await service.api.get(year.path)).progress.withAddress).toBe(0);

  await year.post("/contacts", "id\te-mail\tmanages\tlanguage\n007\tbond@example.org\teast, west\tDE\n1e3\t\twest\t\n");
  expect((await service.api.get(`${year.path}/staff`)).items).toMatchObject([
    { employeeId: "007", email: "bond@example.org", manages: ["east", "west"] },
    { employeeId: "7", email: null, manages: [] },
    { employeeId: "1e3", email: null, manages: ["west"] },
  ]);
  await service.outboxEmptied();
  expect(service.mail.to("bond@example.org")).toMatchObject([{ subject: expect.stringContaining("Urlaub") }]);
  expect((await service.api.call("PATCH", year.of("7"), { email: "BOND@example.org" })).status).toBe(422);
});

test("newer data brings in joiners and facts, lists who is missing, and leaves wishes alone", async () => {
  const year = await openYear(service.api);
  await ok(service.api, "PUT", `${year.of("ada")}/wishes`, { version: 0, requests: [week(1)] });
  const datasetId = await service.api.upload(
    ward([person("ada", "west", { requests: [week(9)] }), person("ben", "east"), person("zoe", "east")]),
  );
  const update = { joined: ["zoe"], changed: [{ employeeId: "ada", fields: ["groups"] }], missing: ["mia"] };
  expect(await ok(service.api, "PUT", `${year.path}/staff`, { datasetId, dryRun: true })).toMatchObject(update);
  expect((await service.api.get(year.path)).progress.staff).toBe(3);
  expect(await ok(service.api, "PUT", `${year.path}/staff`, { datasetId })).toMatchObject(update);
  expect((await service.api.get(year.path)).progress.staff).toBe(4);
  expect(await year.file("ada")).toMatchObject({ employee: { groups: ["west"] }, requests: [week(1)], version: 1 });
});
