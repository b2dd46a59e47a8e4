// No worker runs here, so every job stays as the API left it.
import { request as httpRequest } from "node:http";
import { httpProblemSchema, LIMITS } from "@leaveplan/domain";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { type Client, SMALL_PROBLEM } from "./support/client.ts";
import { useService } from "./support/deployment.ts";
import { eventually } from "./support/processes.ts";

const service = useService({ worker: false });
const UNKNOWN_ID = "00000000-0000-4000-8000-000000000000";

/** Checks that the answer is a problem document with this status, and gives the places of its faults. */
async function refusal(status: number, ...call: Parameters<Client["call"]>) {
  const response = await service.api.call(...call);
  expect([response.status, response.headers.get("content-type")], response.text).toEqual([
    status,
    "application/problem+json; charset=utf-8",
  ]);
  return httpProblemSchema.parse(response.json).errors.map((fault) => fault.path);
}

describe("bad input", () => {
  it("gets every fault of an upload at once, each with its place", async () => {
    const employees = [{ id: "a", monthlyHours: -1, qualifications: ["unknown"] }];
    expect(await refusal(422, "POST", "/v1/datasets", { ...SMALL_PROBLEM, employees })).toEqual([
      "employees[0].monthlyHours",
      "employees[0].qualifications[0]",
    ]);
    await refusal(422, "POST", "/v1/datasets", "");
    await refusal(415, "POST", "/v1/datasets", "--x--", { "Content-Type": "multipart/form-data; boundary=x" });
  });

  it("gets every fault of a job at once, and stores nothing", async () => {
    const { api } = service;
    const datasetId = await api.upload();
    const settings = { coverage: 2, timeLimitSeconds: LIMITS.jobSeconds + 1, colour: "red" };
    expect((await refusal(422, "POST", "/v1/jobs", { datasetId, settings })).sort()).toEqual([
      "settings.colour",
      "settings.coverage",
      "settings.timeLimitSeconds",
    ]);
    const changes = [{ type: "removeEmployees", ids: ["nobody"] }];
    expect(await refusal(422, "POST", "/v1/jobs", { datasetId, changes })).toEqual(["changes[0].ids[0]"]);
    expect(await refusal(404, "POST", "/v1/jobs", { datasetId: UNKNOWN_ID })).toEqual(["datasetId"]);
    expect(await refusal(404, "POST", "/v1/jobs", { datasetId, basedOn: "other" })).toEqual(["basedOn"]);
    const unplanned = await api.submit({ datasetId: service.datasetId });
    expect(await refusal(422, "POST", "/v1/jobs", { datasetId, basedOn: unplanned.id })).toEqual(["basedOn"]);
    await refusal(400, "POST", "/v1/jobs", "{");
    expect((await api.get(`/v1/jobs?datasetId=${datasetId}`)).items).toEqual([]);
  });

  it("stores no part of a batch that has one bad scenario", async () => {
    const datasetId = await service.api.upload();
    const scenarios = [{ name: "good" }, { name: "bad", changes: [{ type: "removeEmployees", ids: ["nobody"] }] }];
    expect(await refusal(422, "POST", "/v1/batches", { datasetId, scenarios })).toEqual([
      "scenarios[1].changes[0].ids[0]",
    ]);
    expect((await service.api.get(`/v1/jobs?datasetId=${datasetId}`)).items).toEqual([]);
  });

  it.each(["0000-01-01T00:00:00Z", "9999-12-31T23:59:59-12:00"])("includes a start time of %s", async (notBefore) => {
    const batch = { datasetId: service.datasetId, notBefore };
    expect(await refusal(422, "POST", "/v1/batches", batch)).toEqual(["notBefore"]);
  });

  it("is told of an unknown route, method or query key", async () => {
    await refusal(404, "GET", "/v1/nothing", undefined, { Accept: "text/html" });
    await refusal(405, "PUT", "/v1/jobs");
    await refusal(400, "GET", "/v1/jobs/%E0");
    expect(await refusal(422, "GET", "/v1/jobs?limit=0&cursor=x&state=queued")).toEqual(["limit", "cursor", "state"]);
  });

  it("never causes a server error, on any route", async () => {
    const { api, datasetId } = service;
    const { paths } = await api.get("/openapi.json");
    const routes = Object.keys(paths)
      .filter((path) => !/example|template/.test(path))
      .flatMap((path) => Object.keys(paths[path]).map((method) => [method.toUpperCase(), path]));
    const text = fc.oneof(fc.string({ unit: "grapheme", minLength: 1 }), fc.constantFrom("\0", "'", UNKNOWN_ID));
    const field = fc.constantFrom(
      "datasetId",
      "name",
      "settings",
      "changes",
      "basedOn",
      "sweep",
      "notBefore",
      "cursor",
    );
    const property = fc.asyncProperty(
      fc.constantFrom(...routes),
      text,
      field,
      fc.jsonValue(),
      fc.boolean(),
      async ([method, path], id, key, value, asText) => {
        const query = method === "GET" && asText ? `?${key}=${encodeURIComponent(id)}` : "";
        const body = method === "POST" ? { datasetId, [key]: asText ? id : value } : undefined;
        const response = await api.call(method, path.replace(/\{\w+\}/g, () => encodeURIComponent(id)) + query, body);
        expect(response.status, response.text).toBeLessThan(500);
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 300 });
  });
});

describe("a limit", () => {
  it("refuses an upload by its declared length, before it is sent", async () => {
    const headers = { "Content-Length": LIMITS.uploadBytes + 1 };
    const request = httpRequest(`${service.api.url}/v1/datasets`, { method: "POST", headers });
    const answered = new Promise((resolve) => request.on("response", (response) => resolve(response.statusCode)));
    request.on("error", () => {}).flushHeaders();
    expect(await answered).toBe(413);
    request.destroy();
  });

  it("refuses an upload that declares no length once it has grown too large", async () => {
    const body = new Blob([new Uint8Array(LIMITS.uploadBytes + 1)]).stream();
    const response = await fetch(`${service.api.url}/v1/datasets`, { method: "POST", body, duplex: "half" });
    expect([response.status, (await response.json()).detail]).toEqual([413, "past the limit of 50 MB an upload"]);
  });

  it("takes a batch of 1,000 jobs, and not one more", async () => {
    const { api, datasetId } = service;
    const batchOf = (to: number) => ({ datasetId, sweep: { seed: { from: 1, to, step: 1 } } });
    expect((await api.submitBatch(batchOf(1_000))).counts.queued).toBe(1_000);
    expect(await api.call("POST", "/v1/batches", batchOf(1_001))).toMatchObject({
      status: 413,
      text: expect.stringContaining("1,000"),
    });
  });

  it("on the queue's length, open streams or request rate says when to come back", async () => {
    const limits = { LEAVEPLAN_QUEUE_LIMIT: "2", LEAVEPLAN_WRITES_PER_MINUTE: "6", LEAVEPLAN_STREAM_LIMIT: "1" };
    const api = await (await service.postgres.deploy()).startApi(limits);
    const datasetId = await api.upload();
    await api.submitBatch({ datasetId, sweep: { seed: [1, 2] } });
    const [{ id }] = [await api.submit({ datasetId }), await api.submit({ datasetId })];
    const stream = await fetch(`${api.url}/v1/jobs/${id}/events`);

    const refusals = [
      await api.call("POST", "/v1/jobs", { datasetId }),
      await api.call("POST", "/v1/batches", { datasetId, sweep: { seed: [3] } }),
      await api.call("POST", "/v1/jobs", { datasetId }),
      await api.call("GET", `/v1/jobs/${id}/events`),
    ];
    expect(refusals.map(({ status, json }) => `${status} ${json.type.split(":").at(-1)}`)).toEqual([
      "429 queue-full",
      "429 queue-full",
      "429 rate-limit",
      "503 busy",
    ]);
    for (const { headers } of refusals) expect(Number(headers.get("retry-after"))).toBeGreaterThan(0);
    expect((await api.get("/v1/jobs")).items).toHaveLength(4);
    await stream.body?.cancel();
  });
});

describe.each([
  ["/v1/jobs", {}],
  ["/v1/batches", { sweep: { coverage: [1, 0.9] } }],
])("an Idempotency-Key on %s", (path, fields) => {
  it("makes one of many simultaneous repeats, and refuses another body", async () => {
    const { api, datasetId } = service;
    const key = { "Idempotency-Key": "tonight" };
    const body = { datasetId, name: "once", ...fields };
    const answers = await Promise.all(Array.from({ length: 8 }, () => api.call("POST", path, body, key)));
    answers.push(await api.call("POST", path, { ...fields, name: "once", datasetId }, key));

    const { id } = answers[0].json;
    for (const { status, headers } of answers)
      expect([status, headers.get("location")]).toEqual([202, `${path}/${id}`]);
    expect(answers.filter(({ headers }) => !headers.has("idempotent-replayed"))).toHaveLength(1);
    expect(await refusal(422, "POST", path, { ...body, name: "other" }, key)).toEqual(["Idempotency-Key"]);
  });
});

describe("a list", () => {
  it("pages newest first, undisturbed by new rows, and filters", async () => {
    const { api } = service;
    const datasetId = await api.upload();
    const ids = [];
    for (let count = 0; count < 5; count++) ids.unshift((await api.submit({ datasetId })).id);
    const batch = await api.submitBatch({ datasetId, sweep: { seed: [1, 2] } });
    const list = async (query: string) => api.get(`/v1/jobs?datasetId=${datasetId}&${query}`);

    const first = await list("batchId=none&limit=3");
    await api.submit({ datasetId });
    const second = await list(`batchId=none&limit=2&cursor=${first.nextCursor}`);
    expect([...first.items, ...second.items].map((job) => job.id)).toEqual(ids);
    expect(second.nextCursor).toBeNull();

    expect(await api.cancel(ids[1])).toMatchObject({ status: "cancelled", summary: null, attempts: 0 });
    expect((await list("status=cancelled")).items).toMatchObject([{ id: ids[1] }]);
    expect((await list(`batchId=${batch.id}`)).items).toHaveLength(2);
    expect((await api.get("/v1/batches?limit=1")).items).toEqual([{ ...batch, jobs: undefined }]);
    expect((await api.get("/v1/datasets?limit=1")).items).toMatchObject([{ id: datasetId }]);
  });
});

describe("deleting", () => {
  it("is refused while a job is unfinished, and then takes everything that belongs to it", async () => {
    const { api } = service;
    const datasetId = await api.upload();
    const job = await api.submit({ datasetId });
    const batch = await api.submitBatch({ datasetId, sweep: { seed: [1] } });
    const paths = [
      `/v1/batches/${batch.id}`,
      `/v1/datasets/${datasetId}`,
      `/v1/jobs/${job.id}`,
      `/v1/jobs/${batch.jobs[0].id}`,
    ];
    for (const path of paths) await refusal(409, "DELETE", path);

    await api.cancel(job.id);
    expect((await api.call("POST", `/v1/batches/${batch.id}/cancel`)).json.status).toBe("cancelled");
    for (const path of paths.slice(0, 2)) expect((await api.call("DELETE", path)).status).toBe(204);
    for (const path of paths) await refusal(404, "GET", path);
  });

  it("happens by itself after the retention time", async () => {
    const deployment = await service.postgres.deploy();
    const api = await deployment.startApi();
    const [kept, dropped] = [await api.upload(), await api.upload()];
    await api.submit({ datasetId: kept });
    await api.cancel((await api.submit({ datasetId: dropped })).id);
    deployment.spawn("api", { LEAVEPLAN_RETENTION_DAYS: "0.00001" });
    await eventually(async () => expect((await api.get("/v1/datasets")).items).toMatchObject([{ id: kept }]));
  });
});

describe("for operators", () => {
  it("describes the routes with the schemas that validate them", async () => {
    const { paths, components } = await service.api.get("/openapi.json");
    expect(paths["/v1/jobs"].post.requestBody.content["application/json"].schema.$ref).toMatch(/JobRequest$/);
    expect(components.schemas.JobRequest).toMatchObject({ required: ["datasetId"], additionalProperties: false });
    expect(components.schemas.JobRequest.properties.settings.properties.timeLimitSeconds.maximum).toBe(
      LIMITS.jobSeconds,
    );
    const references = JSON.stringify([paths, components]).matchAll(/"\$ref":"([^"]*)"/g);
    for (const [, target] of references)
      expect(components.schemas).toHaveProperty(target.replace("#/components/schemas/", ""));
  });

  it("reports jobs and requests to Prometheus", async () => {
    const { api, datasetId } = service;
    await api.submit({ datasetId });
    const { text } = await api.call("GET", "/metrics");
    expect(text).toMatch(/^leaveplan_jobs\{status="queued"\} [1-9]/m);
    expect(text).toMatch(/^leaveplan_dependency_up\{dependency="queue"\} 1$/m);
    expect(text).toContain('duration_seconds_count{method="POST",route="/v1/jobs",status="202"}');
    expect(text).not.toContain(datasetId);
  });
});
