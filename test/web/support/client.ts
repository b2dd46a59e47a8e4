import { setTimeout as sleep } from "node:timers/promises";

/** Sets the scene through the API, for a test that is about a later screen. */
export function apiClient(url: string, token?: string) {
  async function call(path: string, body?: unknown) {
    const response = await fetch(`${url}/v1${path}`, {
      method: body ? "POST" : "GET",
      headers: { "Content-Type": "application/json", ...(token && { Authorization: `Bearer ${token}` }) },
      body: body ? JSON.stringify(body) : undefined,
    });
    if (!response.ok) throw new Error(`${path} answered ${response.status}: ${await response.text()}`);
    return JSON.parse(await response.text());
  }

  async function upload(problem: unknown, name = "staff.json"): Promise<string> {
    return (await call(`/datasets?${new URLSearchParams({ name })}`, problem)).id;
  }

  /** Gives the job once it has finished. */
  async function solve(datasetId: string, request: object = {}) {
    let job = await call("/jobs", { datasetId, ...request });
    while (!job.finishedAt) {
      await sleep(200);
      job = await call(`/jobs/${job.id}`);
    }
    return job;
  }

  return { call, upload, solve };
}
