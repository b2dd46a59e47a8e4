import type { Logger } from "@leaveplan/runtime";
import type { RequestHandler } from "express";
import type { Metrics } from "./metrics.ts";

/** Records a request under its route's pattern: the address itself may hold an employee's id or a file's name. */
export function observeRequests(log: Logger, metrics: Metrics): RequestHandler {
  return ({ method }, response, next) => {
    const began = performance.now();
    response.on("finish", () => {
      const milliseconds = performance.now() - began;
      const labels = { method, route: response.locals.route ?? "other", status: response.statusCode };
      metrics.requestSeconds.observe(labels, milliseconds / 1000);
      // Polling would drown everything else, and so would a client that ignores its rate limit.
      const isRead = method === "GET" || method === "HEAD";
      const routine = labels.status === 429 || (isRead && ![401, 403, 500].includes(labels.status));
      const line = { ...labels, ...response.locals.logged, milliseconds: Math.round(milliseconds) };
      log[routine ? "debug" : "info"](line, "request");
    });
    next();
  };
}
