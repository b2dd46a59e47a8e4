import { InputError } from "@leaveplan/domain";
import { fault, message } from "@leaveplan/messages";
import { withinTime } from "@leaveplan/runtime";
import { pingDatabase } from "@leaveplan/store";
import * as z from "zod";
import type { ApiContext } from "../context.ts";
import { HttpError } from "../http/problems.ts";
import { type Route, route } from "../http/route.ts";
import type { Metrics } from "../observe/metrics.ts";

const CHECK_LIMIT_MS = 2_000;

const healthSchema = z.object({ status: z.literal("ok") });
const HEALTHY = { status: "ok" } as const;

async function findOutages({ database, queue }: ApiContext): Promise<string[]> {
  const checks = Object.entries({ database: pingDatabase(database), queue: queue.ping() });
  const results = await Promise.allSettled(checks.map(([, check]) => withinTime(CHECK_LIMIT_MS, check)));
  return checks.flatMap(([name], index) => (results[index].status === "rejected" ? [name] : []));
}

export function probeRoutes(context: ApiContext): Route[] {
  // Anyone may probe, at any rate, so those who ask at the same time share one check.
  let checking: Promise<string[]> | undefined;
  return [
    route({
      method: "get",
      path: "/healthz",
      operationId: "getHealth",
      access: "anyone",
      summary: "200 while the process is alive",
      answer: healthSchema,
      handle: async () => HEALTHY,
    }),
    route({
      method: "get",
      path: "/readyz",
      operationId: "getReadiness",
      access: "anyone",
      summary: "200 if the database and the queue both take a write; else 503, naming which does not",
      answer: healthSchema,
      async handle() {
        if (context.stopping.aborted) throw new HttpError("unavailable", message("service.trouble.stopping"));
        const outages = await (checking ??= findOutages(context).finally(() => (checking = undefined)));
        if (outages.length === 0) return HEALTHY;
        const faults = outages.map((name) => ({ path: name, ...fault("service.trouble.notReady", { name }) }));
        throw new HttpError("unavailable", new InputError(faults));
      },
    }),
  ];
}

export function metricsRoute(metrics: Metrics): Route {
  return route({
    method: "get",
    path: "/metrics",
    operationId: "getMetrics",
    access: "planner",
    summary: "Metrics for Prometheus",
    answer: "text/plain",
    async handle({ response }) {
      const text = await metrics.render();
      response.set("Content-Type", metrics.contentType).end(text);
    },
  });
}
