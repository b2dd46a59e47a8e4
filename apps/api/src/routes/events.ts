import { isFinished, type AnyJob } from "@leaveplan/domain";
import { pause } from "@leaveplan/runtime";
import { getJob, throughOutages } from "@leaveplan/store";
import type { Response } from "express";
import type { ApiContext } from "../context.ts";
import { AtMost } from "../http/at-most.ts";
import { type Route, route } from "../http/route.ts";
import { changesQuery, withChanges } from "./job-answers.ts";

const CHECK_MS = 250;
const KEEP_ALIVE_MS = 15_000;

/** Follows the job's row, so it does not matter which API a client reaches or which worker has the job. */
async function streamJob(
  { database, log, stopping }: ApiContext,
  first: AnyJob,
  response: Response,
  isLight: boolean,
): Promise<void> {
  const send = async (event: string, job: AnyJob): Promise<void> => {
    const json = isLight
      ? JSON.stringify(job)
      : await throughOutages(log, () => withChanges(database, job, [job]), closed.signal);
    let data = "";
    for await (const piece of typeof json === "string" ? [json] : json) data += piece;
    response.write(`event: ${event}\ndata: ${data}\n\n`);
  };
  const closed = new AbortController();
  response.on("close", () => closed.abort());
  response.type("text/event-stream").set("X-Accel-Buffering", "no").flushHeaders();
  const keepAlive = setInterval(() => response.write(": waiting\n\n"), KEEP_ALIVE_MS);
  try {
    let job = first;
    let sent = "";
    while (!isFinished(job.status)) {
      const data = JSON.stringify(job);
      // A client that has stopped reading misses some progress, and costs no memory.
      if (data !== sent && !response.writableNeedDrain) {
        sent = data;
        await send("progress", job);
      }
      await pause(CHECK_MS);
      if (closed.signal.aborted || stopping.aborted || response.req.socket.destroyed) return;
      job = await throughOutages(log, () => getJob(database, first.id), closed.signal);
    }
    await send("done", job);
  } finally {
    clearInterval(keepAlive);
  }
}

export function eventRoutes(context: ApiContext): Route[] {
  const streams = new AtMost(context.environment.LEAVEPLAN_STREAM_LIMIT, "streams");
  return [
    route({
      method: "get",
      path: "/v1/jobs/{id}/events",
      operationId: "watchJob",
      access: "planner",
      summary: "Server-sent events: `progress` on each change, then `done`, each with the whole job as its data",
      query: changesQuery,
      answer: "text/event-stream",
      async handle({ params, query, request, response }) {
        const job = await getJob(context.database, params.id);
        if (request.method === "HEAD") return;
        await streams.run(() => streamJob(context, job, response, query.changes === "omit"));
        response.end();
      },
    }),
  ];
}
