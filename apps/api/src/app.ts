import { message } from "@leaveplan/messages";
import express, { type Express } from "express";
import { identifyCaller } from "./access/callers.ts";
import { checkHostAndOrigin } from "./access/host-and-origin.ts";
import { limitRate } from "./access/rate-limit.ts";
import { securityHeaders } from "./access/security-headers.ts";

import type { ApiContext } from "./context.ts";
import { answerWithProblem, HttpError } from "./http/problems.ts";
import { mountRoutes } from "./http/route.ts";
import { createMetrics } from "./observe/metrics.ts";
import { observeRequests } from "./observe/requests.ts";
import { openApiRoute } from "./openapi.ts";
import { servePage } from "./page.ts";
import { batchRoutes } from "./routes/batches.ts";
import { datasetRoutes } from "./routes/datasets.ts";
import { eventRoutes } from "./routes/events.ts";
import { exampleRoutes } from "./routes/examples.ts";
import { exportRoutes } from "./routes/exports.ts";
import { importRoutes } from "./routes/imports.ts";
import { jobRoutes } from "./routes/jobs.ts";
import { bookingRoutes } from "./routes/leave-years/bookings.ts";
import { employeeRoutes } from "./routes/leave-years/employee.ts";
import { yearFileRoutes } from "./routes/leave-years/files.ts";
import { staffRoutes } from "./routes/leave-years/staff.ts";
import { stateRoutes } from "./routes/leave-years/states.ts";
import { yearRoutes } from "./routes/leave-years/years.ts";
import { metricsRoute, probeRoutes } from "./routes/operation.ts";
import { planRoutes } from "./routes/plans.ts";
import { signInRoutes } from "./routes/sign-in.ts";
import { toDatesRoutes } from "./routes/to-dates.ts";

/** Under these, only the routes that say so are open to a stranger. The pages' files and the probes are too. */
const API_PATHS = ["/v1", "/metrics", "/openapi.json"];

export function createApp(context: ApiContext): Express {
  const { environment, database, log } = context;
  const metrics = createMetrics(context);
  const probes = probeRoutes(context);
  const groups = [
    jobRoutes,
    eventRoutes,
    planRoutes,
    exportRoutes,
    datasetRoutes,
    batchRoutes,
    exampleRoutes,
    toDatesRoutes,
    importRoutes,
    signInRoutes,
    yearRoutes,
    stateRoutes,
    staffRoutes,
    employeeRoutes,
    bookingRoutes,
    yearFileRoutes,
  ];
  const routes = [...groups.flatMap((group) => group(context)), metricsRoute(metrics), ...probes];
  routes.push(openApiRoute(routes));
  const open = routes.filter((route) => route.access === "anyone" && !probes.includes(route));
  const guarded = routes.filter((route) => route.access !== "anyone");

  const noSuchRoute = (): never => {
    throw new HttpError("not-found", message("service.request.noRoute"));
  };

  const app = express();
  app.set("trust proxy", environment.LEAVEPLAN_PROXY_HOPS);
  app.set("etag", false);
  app.use(observeRequests(log, metrics), securityHeaders(), checkHostAndOrigin(environment));
  mountRoutes(app, database, probes);
  app.use(limitRate(environment));
  mountRoutes(app, database, open);
  app.use(API_PATHS, identifyCaller(context));
  mountRoutes(app, database, guarded);
  app.use(API_PATHS, noSuchRoute);
  app.use(servePage(), noSuchRoute, answerWithProblem(log));
  return app;
}
