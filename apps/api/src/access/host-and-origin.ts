import { message } from "@leaveplan/messages";
import type { Request, RequestHandler } from "express";
import type { ApiEnvironment } from "../configuration.ts";
import { HttpError } from "../http/problems.ts";
import { hostnameOf, isLoopback } from "./hosts.ts";

type Policy = Pick<ApiEnvironment, "LEAVEPLAN_HOST" | "LEAVEPLAN_ALLOWED_HOSTS" | "LEAVEPLAN_PUBLIC_URL">;

/** A page that has pointed its own name at this machine (DNS rebinding) sends that name as the Host. */
function isKnownHost(policy: Policy, request: Request): boolean {
  const { LEAVEPLAN_HOST, LEAVEPLAN_ALLOWED_HOSTS: allowed, LEAVEPLAN_PUBLIC_URL: publicUrl } = policy;
  const hostname = hostnameOf(request.headers.host ?? "");
  if (hostname === undefined) return false;
  if (isLoopback(hostname) || allowed.includes(hostname)) return true;
  if (publicUrl && new URL(publicUrl).hostname === hostname) return true;
  // Beyond loopback there is always a token, which such a page lacks; and probes come by whatever address they have.
  return !isLoopback(LEAVEPLAN_HOST) && (allowed.length === 0 || ["/healthz", "/readyz"].includes(request.path));
}

function isOwnOrigin(
  { LEAVEPLAN_ALLOWED_HOSTS: allowed, LEAVEPLAN_PUBLIC_URL: publicUrl }: Policy,
  request: Request,
): boolean {
  const { origin, host, "sec-fetch-site": site, "sec-fetch-dest": destination } = request.headers;
  if (origin === undefined) {
    // Browsers send no Origin for an image or a script. Following a link here is the one thing another site may do.
    const fromAnotherSite = site === "cross-site" || site === "same-site";
    return !fromAnotherSite || (request.method === "GET" && destination === "document");
  }
  if (origin === publicUrl) return true;
  if (!URL.canParse(origin)) return false;
  const url = new URL(origin);
  // A proxy may replace the Host, leaving the public name only in the Origin.
  return url.host === host?.toLowerCase() || (allowed.includes(url.hostname) && !isLoopback(url.hostname));
}

/** Keeps other web pages from driving the API through a planner's browser. */
export function checkHostAndOrigin(policy: Policy): RequestHandler {
  return (request, _response, next) => {
    if (!isKnownHost(policy, request)) {
      throw new HttpError("forbidden", message("service.access.unknownHost"), "Host");
    }
    if (!isOwnOrigin(policy, request)) {
      throw new HttpError("forbidden", message("service.access.otherOrigin"), "Origin");
    }
    next();
  };
}
