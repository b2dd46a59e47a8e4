import { installedFile } from "@leaveplan/runtime";
import compression from "compression";
import express, { type RequestHandler } from "express";

/** The pages' files, and the staff's or the planner's page for any address that a browser opens, so that links survive a reload. */
export function servePage(): RequestHandler[] {
  const root = installedFile("apps/web/dist");
  const files = express.static(root, {
    redirect: false,
    setHeaders(response, path) {
      // The bundler puts a hash of each asset's content in its name.
      const hashed = /^[\\/]assets[\\/]/.test(path.slice(root.length));
      response.setHeader("Cache-Control", hashed ? "public, max-age=31536000, immutable" : "no-cache");
    },
  });
  const index: RequestHandler = (request, response, next) => {
    const opensPage = ["GET", "HEAD"].includes(request.method) && !request.path.startsWith("/assets/");
    if (!opensPage || !request.accepts("html")) return next();
    const entry = /^\/me(\/|$)/.test(request.path) ? "staff.html" : "index.html";
    response.set("Cache-Control", "no-cache").sendFile(entry, { root }, (error) => {
      if (error && !response.headersSent) next();
    });
  };
  return [compression(), files, index];
}
