import { createHash, timingSafeEqual } from "node:crypto";
import { type Access, may, membershipIn, type Subject } from "@leaveplan/domain/leave-year";
import { message } from "@leaveplan/messages";
import { type Actor, type Database, findSession, findSubjects, SECRET_PREFIX, type SignedIn } from "@leaveplan/store";
import type { Request, RequestHandler } from "express";
import type { ApiContext } from "../context.ts";
import { HttpError } from "../http/problems.ts";

const HOLDER_OF_TOKEN: SignedIn = { planner: true, leaveYears: [], people: [] };
export const STRANGER: SignedIn = { planner: false, leaveYears: [], people: [] };

/** Hashed to one length, so that the comparison's time tells nothing of the token. */
function digest(text: string): Buffer {
  return createHash("sha256").update(text).digest();
}

export function bearerOf(request: Request): string | undefined {
  return /^Bearer +(\S+)$/i.exec(request.headers.authorization ?? "")?.[1];
}

/** Finds out who is calling, and lets no stranger further. */
export function identifyCaller({ environment: { LEAVEPLAN_API_TOKEN: token }, database }: ApiContext): RequestHandler {
  const expected = token === undefined ? undefined : digest(token);
  async function callerWith(given: string | undefined): Promise<SignedIn | undefined> {
    if (expected && given !== undefined && timingSafeEqual(digest(given), expected)) return HOLDER_OF_TOKEN;
    // Even where no token is needed, a session that has ended is not a planner.
    if (given?.startsWith(SECRET_PREFIX)) return findSession(database, given);
    return expected ? undefined : HOLDER_OF_TOKEN;
  }
  return async (request, response, next) => {
    const given = bearerOf(request);
    response.locals.caller = await callerWith(given);
    if (response.locals.caller) return next();
    response.set("WWW-Authenticate", 'Bearer realm="leaveplan"');
    const said = given?.startsWith(SECRET_PREFIX)
      ? message("staff.refused.signedOut")
      : message(`service.access.${given === undefined ? "noToken" : "wrongToken"}`);
    throw new HttpError("unauthorized", said, "Authorization");
  };
}

type Params = Record<string, string | undefined>;

async function subjectsOf(
  database: Database,
  caller: SignedIn,
  access: Access,
  { id, employeeId, bookingId }: Params,
): Promise<Subject[]> {
  const membership = membershipIn(caller, id);
  if (!membership || !["own", "decider", "self"].includes(access)) return [];
  if (employeeId === membership.employeeId) return [{ employeeId, groups: [] }];
  return findSubjects(database, membership.id, { employeeId, bookingId, bothHalves: access === "decider" });
}

/** Refuses alike what is another's and what does not exist. Gives the caller as the year's log will name them. */
export async function authorize(
  database: Database,
  caller: SignedIn | undefined,
  access: Access,
  params: Params,
): Promise<Actor> {
  const subjects = caller ? await subjectsOf(database, caller, access, params) : [];
  if (!may(caller, access, params.id, subjects))
    throw new HttpError("not-allowed", message("staff.refused.notAllowed"));
  const { planner, people } = caller ?? STRANGER;
  const isSelf = may(caller, "self", params.id, subjects);
  const isPlanner = planner && access !== "self";
  const yearId = isPlanner ? null : params.id?.toLowerCase();
  const role = isSelf ? "employee" : "manager";
  return { role: isPlanner ? "planner" : role, personId: people.find((person) => person.yearId === yearId)?.personId };
}
