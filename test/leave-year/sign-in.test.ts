import { expect, test } from "vitest";
import { clientOf } from "../service/support/client.ts";
import { eventually } from "../service/support/processes.ts";
import { query } from "../support/servers.ts";
import { CLIENT_SECRET } from "./support/identity-provider.ts";
import { linkIn } from "./support/mail-server.ts";
import { PUBLIC_URL, useYearService } from "./support/service.ts";
import { tablesHolding } from "./support/tables.ts";
import { person, ward } from "./support/ward.ts";
import { bearing, ok, openYear, signIn, TOKEN } from "./support/year.ts";

const service = useYearService();
const stranger = () => clientOf(service.api.url);
const tryLink = async (link) => (await stranger().call("POST", "/v1/sessions", { link })).status;
const statusOf = async (client) => (await client.call("GET", "/v1/me")).status;
const sql = (text) => query(service.deployment.databaseUrl, text);
const yearOf = (email, settings = { invite: false }) =>
  openYear(service.api, ward([person("ada", "east", { email })]), settings);

async function mailedTo(address, count = 1) {
  await eventually(() => expect(service.mail.to(address)).toHaveLength(count));
  return service.mail.to(address).at(-1);
}

async function askForLink(email, count = 1) {
  await ok(stranger(), "POST", "/v1/sign-in/link", { email });
  return linkIn(await mailedTo(email.toLowerCase(), count));
}

async function comeBack(account) {
  const { url, flow } = await ok(stranger(), "POST", "/v1/sign-in/sso");
  return { query: await service.provider.visit(url, account), flow };
}
const finish = (body) => stranger().call("POST", "/v1/sign-in/sso/finish", body);

test("an invitation's link works again and again, until it is revoked with its sessions and feeds", async () => {
  const year = await yearOf("invited@example.org", {});
  const invitation = await mailedTo("invited@example.org");
  expect(invitation.text).toContain(`${PUBLIC_URL}/me#link=`);
  const link = linkIn(invitation);
  const [first, second] = [await signIn(service.api.url, link), await signIn(service.api.url, link)];
  await ok(first, "DELETE", "/v1/sessions/current");
  expect([await statusOf(first), await statusOf(second)]).toEqual([401, 200]);

  const feed = new URL((await ok(second, "POST", `${year.of("ada")}/feed`)).url).pathname;
  const secret = feed.split("/")[3];
  expect([
    await tryLink(secret),
    await statusOf(bearing(service.api.url, secret)),
    await statusOf(bearing(service.api.url, link)),
  ]).toEqual([401, 401, 401]);
  expect((await stranger().call("GET", feed)).status).toBe(200);

  await ok(service.api, "DELETE", `${year.of("ada")}/link`);
  expect([await tryLink(link), await statusOf(second), (await stranger().call("GET", feed)).status]).toEqual([
    401, 401, 404,
  ]);
});

test("links and sessions end with the employment, and with time", async () => {
  const year = await yearOf(undefined);
  const link = await year.link("ada");
  const session = await signIn(service.api.url, link);
  await year.patch("ada", { employed: { end: "2020-01-31" } });
  expect([await tryLink(link), await statusOf(session)]).toEqual([401, 401]);
  await year.patch("ada", { employed: null });
  await sql("UPDATE credentials SET expires_at = expires_at - interval '15 days'");
  expect([await tryLink(link), await statusOf(session)]).toEqual([201, 401]);
  await sql("UPDATE credentials SET expires_at = expires_at - interval '16 months'");
  expect(await tryLink(link)).toBe(401);
});

test("a corrected address ends what the wrong one was sent, and is invited", async () => {
  const year = await yearOf("typo@example.org", {});
  const link = linkIn(await mailedTo("typo@example.org"));
  const [wrongReader, slip] = [await signIn(service.api.url, link), await year.link("ada")];
  await year.patch("ada", { email: "right@example.org" });
  expect([await tryLink(link), await statusOf(wrongReader), await tryLink(slip)]).toEqual([401, 401, 201]);
  expect(await tryLink(linkIn(await mailedTo("right@example.org")))).toBe(201);
});

test("a link on request is good once and for 15 minutes, and an unknown address is answered alike", async () => {
  await yearOf("asks@example.org");
  const link = await askForLink("Asks@Example.org");
  expect((await Promise.all([1, 2, 3, 4].map(() => tryLink(link)))).sort()).toEqual([201, 401, 401, 401]);

  const late = await askForLink("asks@example.org", 2);
  await sql("UPDATE credentials SET expires_at = expires_at - interval '15 minutes'");
  expect(await tryLink(late)).toBe(401);

  for (const email of ["unknown@example.org", ...Array(5).fill("asks@example.org")]) {
    expect(await stranger().call("POST", "/v1/sign-in/link", { email })).toMatchObject({ status: 202, text: "" });
  }
  await service.outboxEmptied();
  expect([service.mail.to("unknown@example.org").length, service.mail.to("asks@example.org").length]).toEqual([0, 3]);
});

test("single sign-on matches a verified address first and the subject later, and creates nobody", async () => {
  const year = await yearOf("sso@example.org");
  const account = { sub: "first", email: "SSO@example.org" };
  expect((await finish(await comeBack({ ...account, email_verified: false }))).status).toBe(401);
  expect((await finish(await comeBack({ sub: "new", email: "new@example.org" }))).status).toBe(401);

  const { token } = (await finish(await comeBack(account))).json;
  expect((await bearing(service.api.url, token).get("/v1/me")).leaveYears).toMatchObject([{ id: year.id }]);
  expect((await finish(await comeBack({ sub: "first", email: "married@example.org" }))).status).toBe(201);
  expect((await finish(await comeBack({ sub: "successor", email: "sso@example.org" }))).status).toBe(401);
});

test("single sign-on refuses a wrong state, nonce or verifier, and a replayed code", async () => {
  await yearOf("replay@example.org");
  const account = { sub: "replay", email: "replay@example.org" };
  for (const field of ["state", "nonce", "verifier"]) {
    const back = await comeBack(account);
    expect((await finish({ ...back, flow: { ...back.flow, [field]: "x".repeat(43) } })).status, field).toBe(401);
  }
  const back = await comeBack(account);
  expect([(await finish(back)).status, (await finish(back)).status]).toEqual([201, 401]);
});

test("a named planner does what the token does, is named in the log, and can be removed", async () => {
  const made = await ok(service.api, "POST", "/v1/planners", { name: "Pat" });
  const pat = await signIn(service.api.url, made.token);
  const year = await openYear(pat);
  expect((await pat.get(`${year.path}/log`)).items).toMatchObject([
    { action: "opened", by: { role: "planner", name: "Pat" } },
  ]);
  await ok(service.api, "DELETE", `/v1/planners/${made.id}`);
  expect(await statusOf(pat)).toBe(401);
});

test("no secret is in the database or the logs", async () => {
  const { api, worker, deployment } = service;
  const year = await yearOf("secrets@example.org", {});
  const link = linkIn(await mailedTo("secrets@example.org"));
  const once = await askForLink("secrets@example.org", 2);
  const ada = await signIn(api.url, link);
  const feed = new URL((await ok(ada, "POST", `${year.of("ada")}/feed`)).url).pathname;
  await stranger().call("GET", feed);
  await stranger().call("POST", feed);
  const back = await comeBack({ sub: "secrets", email: "secrets@example.org" });
  await stranger().call("GET", `/me/signed-on${back.query}`);
  const { token } = (await finish(back)).json;
  await finish(back);

  const code = new URLSearchParams(back.query).get("code");
  const secrets = [link, once, ada.token, feed.split("/")[3], token].map((secret) => secret.slice("lp_".length));
  secrets.push(code, back.flow.verifier, TOKEN, CLIENT_SECRET, service.receiver.variables.LEAVEPLAN_WEBHOOK_SECRET);
  expect(await tablesHolding(deployment.databaseUrl, secrets)).toEqual([]);
  const logs = JSON.stringify([api.lines, worker.lines]) + (await api.call("GET", "/metrics")).text;
  expect([...secrets, "@example.org"].filter((secret) => logs.includes(secret))).toEqual([]);
});

test("failed sign-ins are limited, and a good link from the same address still works", async () => {
  const api = await service.deployment.startApi();
  const link = await (await yearOf(undefined)).link("ada");
  const statuses = await Promise.all(
    Array.from({ length: 70 }, () => api.call("POST", "/v1/sessions", { link: "lp_guess" })),
  );
  expect(new Set(statuses.map(({ status }) => status))).toEqual(new Set([401, 429]));
  expect((await api.call("POST", "/v1/sessions", { link })).status).toBe(201);
});
