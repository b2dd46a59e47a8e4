import { get, type IncomingHttpHeaders } from "node:http";
import { beforeAll, describe, expect, it } from "vitest";
import { type Api, useService } from "./support/deployment.ts";
import { spawnRole } from "./support/processes.ts";

const TOKEN = "a-token-for-this-test";
const service = useService({ worker: false });

/** Not `fetch`, which would not send these headers as given. The connection itself is always to loopback. */
function ask({ url }: Api, path: string, headers: Record<string, string> = {}) {
  return new Promise<{ status?: number; headers: IncomingHttpHeaders }>((resolve, reject) => {
    get(url + path, { headers }, (response) =>
      resolve({ status: response.resume().statusCode, headers: response.headers }),
    ).on("error", reject);
  });
}

describe("a local instance", () => {
  it.each([
    [200, { Host: "localhost:9000" }],
    [200, { Host: "[::1]:9000", Origin: "http://[::1]:9000", "Sec-Fetch-Site": "same-origin" }],
    [200, { "Sec-Fetch-Site": "cross-site", "Sec-Fetch-Dest": "document" }],
    [403, { Host: "rebound.example", Origin: "http://rebound.example" }],
    [403, { Host: "127.0.0.1.rebound.example" }],
    [403, { Host: "rebound.example@localhost" }],
    [403, { Origin: "https://other.example" }],
    [403, { Origin: "http://127.0.0.1:1" }],
    [403, { Origin: "null" }],
    [403, { "Sec-Fetch-Site": "cross-site", "Sec-Fetch-Dest": "script" }],
  ])("answers %i to %j", async (status, headers) => {
    expect((await ask(service.api, "/v1/jobs", headers)).status).toBe(status);
  });

  it("lets no other page submit a job", async () => {
    const { api, datasetId } = service;
    const response = await api.call("POST", "/v1/jobs", { datasetId }, { Origin: "https://other.example" });
    expect([response.status, response.headers.get("access-control-allow-origin")]).toEqual([403, null]);
    expect((await api.get("/v1/jobs")).items).toEqual([]);
  });

  it("serves the page at any of its addresses, under a strict policy", async () => {
    const { status, headers } = await ask(service.api, "/jobs/any", { Accept: "text/html" });
    expect([status, headers["content-type"]]).toEqual([200, "text/html; charset=utf-8"]);
    expect(headers["content-security-policy"]).toMatch(/default-src 'none'.*frame-ancestors 'none'/);
    expect(headers["content-security-policy"]).not.toMatch(/unsafe|\*|http/);
  });
});

describe("an instance with a token", () => {
  let api: Api;
  beforeAll(async () => {
    api = await service.deployment.startApi({
      LEAVEPLAN_API_TOKEN: TOKEN,
      LEAVEPLAN_ALLOWED_HOSTS: "Leave.example, b.example",
    });
  });

  it("asks for it on every route but the probes, and those by which staff sign in", async () => {
    const { paths } = await api.get("/openapi.json");
    const guarded = Object.keys(paths).filter((path) => !/^\/v1\/(sign-in|sessions$|feeds)/.test(path));
    for (const path of [...guarded, "/openapi.json", "/V1/jobs", "/metrics/", "/v1/unknown"]) {
      const { status } = await ask(api, path.replace(/\{\w+\}/g, "x"));
      expect([path, status]).toEqual([path, ["/healthz", "/readyz"].includes(path) ? 200 : 401]);
    }
  });

  it("refuses a wrong one, and logs neither", async () => {
    const { status, headers } = await ask(api, "/v1/batches", { Authorization: `Bearer ${TOKEN}x` });
    expect([status, headers["www-authenticate"]]).toEqual([401, 'Bearer realm="leaveplan"']);
    await api.logged({ status: 401 });
    expect(JSON.stringify(api.lines)).not.toContain(TOKEN);
  });

  it("answers to the names that it was given", async () => {
    const statusAt = async (headers: object) =>
      (await ask(api, "/v1/jobs", { Authorization: `Bearer ${TOKEN}`, ...headers })).status;
    expect(await statusAt({ Host: "leave.example" })).toBe(200);
    expect(await statusAt({ Origin: "https://leave.example" })).toBe(200);
    expect(await statusAt({ Host: "other.example" })).toBe(403);
  });
});

describe("at start", () => {
  it("refuses to listen beyond loopback without a token", async () => {
    // With no database either, it could not get as far as listening even if the check failed.
    const api = spawnRole("api", {
      LEAVEPLAN_HOST: "0.0.0.0",
      LEAVEPLAN_PORT: "0",
      DATABASE_URL: `${service.deployment.databaseUrl}_absent`,
    });
    expect(await api.exited).toBe(2);
    expect(api.lines).toMatchObject([{ level: "fatal", msg: expect.stringContaining("LEAVEPLAN_API_TOKEN") }]);
  });

  it("names every bad variable, and quotes none", async () => {
    const worker = spawnRole("worker", { DATABASE_URL: "mysql://user:secret@localhost", LEAVEPLAN_THREADS: "many" });
    expect(await worker.exited).toBe(2);
    expect(worker.lines[0].msg).toMatch(/DATABASE_URL: .*LEAVEPLAN_THREADS: /);
    expect(JSON.stringify(worker.lines)).not.toContain("secret");
  });

  it("says so when the database's password is wrong, and does not wait for it", async () => {
    const url = new URL(service.deployment.databaseUrl);
    url.password = "wrong";
    const api = service.deployment.spawn("api", { DATABASE_URL: url.href });
    expect(await api.exited).toBe(2);
    expect(api.lines.at(-1)?.msg).toMatch(/DATABASE_URL: password authentication failed/);
  });
});
