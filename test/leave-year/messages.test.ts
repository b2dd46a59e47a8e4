import { expect, onTestFinished, test } from "vitest";
import { usePostgres } from "../service/support/deployment.ts";
import { eventually } from "../service/support/processes.ts";
import { linkIn, startMailServer } from "./support/mail-server.ts";
import { useYearService } from "./support/service.ts";
import { person, ward, week } from "./support/ward.ts";
import { ok, openYear, publishedYear, signIn } from "./support/year.ts";

const service = useYearService();
const postgres = usePostgres();
const reachable = (id, facts) => person(id, "east", { email: `${id}@example.org`, ...facts });

test("with the mail server down and a worker killed, every invitation still arrives", async () => {
  const mail = await startMailServer();
  onTestFinished(mail.stop);
  await mail.stop();
  const deployment = await postgres.deploy("postgres", { SMTP_URL: mail.url, LEAVEPLAN_LEASE_SECONDS: "2" });
  const [doomed, api] = [deployment.spawn("worker"), await deployment.startApi()];
  const ids = Array.from({ length: 12 }, (_, index) => `p${index}`);
  const year = await openYear(api, ward(ids.map((id) => reachable(id))));
  await eventually(async () =>
    expect((await api.get(`${year.path}/outbox`)).failures[0]).toMatchObject({ type: "invitation", givenUp: false }),
  );

  // It is killed in the middle of a mail that the server never accepts.
  mail.behaviour.beforeAccepting = () => doomed.end().then(() => new Promise(() => {}));
  await mail.start();
  await doomed.exited;
  mail.behaviour.beforeAccepting = async () => {};
  deployment.spawn("worker");
  await eventually(async () => expect(await api.get(`${year.path}/outbox`)).toMatchObject({ sent: 12, failing: 0 }));
  for (const id of ids) {
    const me = await signIn(api.url, linkIn(mail.to(`${id}@example.org`)[0]));
    expect((await me.get("/v1/me")).leaveYears[0].employeeId).toBe(id);
  }
});

test("reminders go to those who have not answered, once, and a refused address is shown", async () => {
  const staff = [reachable("early"), reachable("late"), reachable("gone"), person("none", "east")];
  const year = await openYear(service.api, ward(staff), { invite: false });
  await ok(service.api, "PUT", `${year.of("early")}/wishes`, { version: 0, requests: [] });
  expect([await year.post("/remind"), await year.post("/remind")]).toEqual([
    { reminded: 2, withoutAddress: 1 },
    { reminded: 0, withoutAddress: 1 },
  ]);
  await service.outboxEmptied();
  expect(["early", "late"].map((id) => service.mail.to(`${id}@example.org`).length)).toEqual([0, 1]);
  expect((await service.api.get(`${year.path}/outbox`)).failures).toMatchObject([
    { employeeId: "gone", givenUp: true },
  ]);
});

test("names with markup or line breaks stay text in a mail, in every language", async () => {
  expect(
    (await service.api.call("POST", "/v1/datasets", ward([reachable("eve", { name: "Eve\r\nBcc: x" })]))).status,
  ).toBe(422);
  // Unicode's own line breaks are not control characters, and do get in.
  const name = "<b>Eve</b>\u2028Bcc: thief@example.org\u2029http://elsewhere.example";
  const subjects = new Set();
  for (const language of ["en", "ru", "de", "fr", "es"]) {
    await openYear(service.api, ward([reachable(language, { name })]), { language, name: "Year\u2028X-Added: 1" });
    await service.outboxEmptied();
    const [{ recipients, headers, html, text, subject }] = service.mail.to(`${language}@example.org`);
    expect([recipients, html]).toEqual([[`${language}@example.org`], undefined]);
    expect(headers.filter(({ key }) => ["bcc", "x-added"].includes(key))).toEqual([]);
    expect(text.split("\n")[0]).toContain("<b>Eve</b> Bcc: thief@example.org http://elsewhere.example");
    subjects.add(subject);
  }
  expect(subjects.size).toBe(5);
});

test("the published dates, a booking and its decision are mailed, without a secret", async () => {
  const year = await publishedYear(
    service.api,
    ward([reachable("books", { requests: [week(1)] }), reachable("decides")]),
    { invite: false },
  );
  await year.patch("decides", { manages: ["east"] });
  await service.outboxEmptied();
  const { id } = await year.book("books", week(3));
  await service.outboxEmptied();
  await year.post(`/bookings/${id}/decline`, { note: "Audit week" });
  await service.outboxEmptied();
  const [own, managers] = [service.mail.to("books@example.org"), service.mail.to("decides@example.org")];
  expect(own.map(({ subject }) => subject)).toEqual([
    expect.stringContaining("Your leave dates"),
    "Your leave – Waiting for a decision",
    "Your leave – Declined",
  ]);
  expect(own[2].text).toContain("Audit week");
  expect(managers[1].subject).toBe("A leave request to decide: Books Nurse");
  expect([...own, ...managers].filter(({ text }) => text.includes("lp_"))).toEqual([]);
});

test("webhooks are signed, and hold ids only", async () => {
  const { api, receiver } = service;
  await service.outboxEmptied();
  receiver.received.length = 0;
  const year = await publishedYear(api, ward(), { approval: "automatic" });
  const booking = await year.book("ada", week(1));
  const batch = await api.submitBatch({ datasetId: year.datasetId, scenarios: [{ name: "as it is" }] });
  await api.batchEnded(batch.id);
  await service.outboxEmptied();
  const jobId = (await api.get(year.path)).progress.publishedJobId;
  const events = receiver.received
    .map(({ type, data }) => ({ type, data }))
    .sort((one, other) => one.type.localeCompare(other.type));
  expect(events.filter(({ type, data }) => type !== "job.finished" || !data.batchId)).toEqual([
    { type: "batch.finished", data: { batchId: batch.id } },
    { type: "job.finished", data: { jobId } },
    { type: "leave.changed", data: { leaveYearId: year.id, employeeId: "ada", bookingId: booking.id } },
    { type: "year.published", data: { leaveYearId: year.id, jobId } },
  ]);
});

test("a redirect is not followed, and the webhook comes again under the same id", async () => {
  const { api, receiver } = service;
  await service.outboxEmptied();
  receiver.received.length = 0;
  receiver.behaviour.answer = (response) =>
    response.writeHead(receiver.received.length < 3 ? 307 : 200, { Location: "/elsewhere" }).end();
  await api.finished((await api.submit({ datasetId: await api.upload(ward()) })).id);
  await service.outboxEmptied();
  expect(receiver.received).toEqual(Array(3).fill({ ...receiver.received[0], type: "job.finished", path: "/hook" }));
});

test("a receiver that hangs delays no job and no mail", async () => {
  const { api, receiver, mail } = service;
  const hanging = [];
  receiver.behaviour.answer = (response) => hanging.push(response);
  const year = await publishedYear(api, ward([reachable("patient")]), { approval: "automatic", invite: false });
  for (let index = 0; index < 8; index++)
    await year.book("patient", { start: week(index).start, end: week(index).start });
  await year.solve(year.datasetId);
  await eventually(() => expect(mail.to("patient@example.org")).toHaveLength(9));
  expect(hanging.length).toBeGreaterThan(0);
  expect((await api.get(`${year.path}/outbox`)).sent).toBeLessThanOrEqual(9);
});
