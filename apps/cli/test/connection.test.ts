import { once } from "node:events";
import { createServer } from "node:http";
import { afterEach, expect, test } from "vitest";
import { ServiceClient } from "../src/client/service-client.ts";

const servers = [];
afterEach(() => servers.splice(0).forEach((server) => server.close().closeAllConnections()));

/** A server that gives each of `answers` in turn. */
async function serving(...answers) {
  const seen = [];
  const server = createServer((request, response) => {
    seen.push({ at: performance.now(), headers: request.headers });
    answers[seen.length - 1](response);
  }).listen(0, "127.0.0.1");
  servers.push(server);
  await once(server, "listening");
  return { url: `http://127.0.0.1:${server.address().port}`, seen };
}

const accept = (response) => response.end('{"id":"job"}');
const refuse = (status, headers) => (response) =>
  response.writeHead(status, headers).end(JSON.stringify({ type: "", title: "No", status, detail: "why", errors: [] }));

test("a submit whose answer is lost is sent again under the same key", async () => {
  const { url, seen } = await serving(refuse(503), (response) => response.destroy(), accept);
  expect(await new ServiceClient({ url, patient: true }).createJob({ datasetId: "d" })).toEqual({ id: "job" });
  const keys = seen.map(({ headers }) => headers["idempotency-key"]);
  expect(keys).toEqual(Array(3).fill(keys[0]));
  expect(keys[0]).toBeTruthy();
});

test("a patient client comes back no sooner than Retry-After says", async () => {
  const { url, seen } = await serving(refuse(429, { "Retry-After": "1" }), accept);
  await new ServiceClient({ url, patient: true }).json("/");
  expect(seen[1].at - seen[0].at).toBeGreaterThan(990);
});

test("a client that is not waiting passes a long Retry-After on as a failure", async () => {
  const { url, seen } = await serving(refuse(429, { "Retry-After": "60" }));
  await expect(new ServiceClient({ url }).json("/")).rejects.toMatchObject({ exitCode: 1, message: "No: why" });
  expect(seen).toHaveLength(1);
});

test("bad input is not sent again", async () => {
  const { url, seen } = await serving(refuse(422));
  await expect(new ServiceClient({ url, patient: true }).json("/")).rejects.toMatchObject({ exitCode: 2 });
  expect(seen).toHaveLength(1);
});

test("another program's server is told from leaveplan", async () => {
  const { url } = await serving(
    (response) => response.writeHead(404).end("<h1>Not here</h1>"),
    (response) => response.end("<h1>Welcome</h1>"),
  );
  await expect(new ServiceClient({ url }).find("some-id")).rejects.toThrow(/Check --url/);
  await expect(new ServiceClient({ url }).find("some-id")).rejects.toThrow(/Check --url/);
});
