import { expect } from "vitest";
import { type Client, clientOf } from "../../service/support/client.ts";
import { ward } from "./ward.ts";

export const TOKEN = "the-planners-token-0123456789";
export const GUARDED = { LEAVEPLAN_API_TOKEN: TOKEN };

/** The JSON of an answer that must be a success. */
export async function ok(client: Client, method: string, path: string, body?: unknown) {
  const { status, text, json } = await client.call(method, path, body);
  expect(status, `${method} ${path}: ${text.slice(0, 600)}`).toBeLessThan(300);
  return json;
}

export const bearing = (url: string, token: string) => ({
  token,
  ...clientOf(url, { Authorization: `Bearer ${token}` }),
});

export async function signIn(url: string, link: string) {
  return bearing(url, (await ok(clientOf(url), "POST", "/v1/sessions", { link })).token);
}

/** A leave year as its planner drives it. */
export function yearAt(api: Client, id: string) {
  const path = `/v1/leave-years/${id}`;
  const of = (employee: string) => `${path}/staff/${encodeURIComponent(employee)}`;
  const post = (tail: string, body?: unknown) => ok(api, "POST", path + tail, body);
  const file = (employee: string) => api.get(of(employee));
  const link = async (employee: string): Promise<string> => (await ok(api, "POST", `${of(employee)}/link`)).token;

  async function solve(datasetId: string, request: object = {}) {
    const job = await api.finished((await api.submit({ datasetId, ...request })).id);
    expect(job.status).toBe("succeeded");
    return job.id;
  }

  return {
    id,
    path,
    of,
    post,
    file,
    link,
    solve,
    as: async (employee: string) => signIn(api.url, await link(employee)),
    patch: (employee: string, facts: object) => ok(api, "PATCH", of(employee), facts),
    book: (employee: string, body: object) => ok(api, "POST", `${of(employee)}/bookings`, body),
    datesOf: async (employee: string) => (await file(employee)).leaves.map(({ start, end }) => ({ start, end })),
    publish: async () => post("/publish", { jobId: await solve((await post("/close")).datasetId) }),
    replan: async (release: object = {}) =>
      post("/publish", { jobId: await solve((await post("/snapshot", release)).datasetId) }),
  };
}
export type Year = ReturnType<typeof yearAt>;

export async function openYear(api: Client, problem: object = ward(), settings: object = {}) {
  const datasetId = await api.upload(problem);
  return { datasetId, ...yearAt(api, (await ok(api, "POST", "/v1/leave-years", { datasetId, ...settings })).id) };
}

export async function publishedYear(...given: Parameters<typeof openYear>) {
  const year = await openYear(...given);
  await year.publish();
  return year;
}
