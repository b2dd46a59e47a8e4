import {
  addressSchema,
  linkSchema,
  meSchema,
  newPlannerSchema,
  plannerSchema,
  signOnFlowSchema,
  staffLanguageSchema,
  waysInSchema,
} from "@leaveplan/domain/leave-year";
import { message } from "@leaveplan/messages";
import { publicUrlOf, staffPageUrl } from "@leaveplan/runtime";
import * as store from "@leaveplan/store";
import * as z from "zod";
import { bearerOf } from "../access/callers.ts";
import { countingFailures } from "../access/failed-sign-ins.ts";
import { SingleSignOn } from "../access/single-sign-on.ts";
import type { ApiContext } from "../context.ts";
import { HttpError } from "../http/problems.ts";
import { route, type Route } from "../http/route.ts";

const sessionSchema = z.object({ token: z.string() });

export function signInRoutes(context: ApiContext): Route[] {
  const { environment, database } = context;
  const singleSignOn = new SingleSignOn(context);
  const fail = countingFailures();
  const redirectUri = (): string => `${staffPageUrl(publicUrlOf(environment))}/signed-on`;
  return [
    route({
      method: "get",
      path: "/v1/sign-in",
      operationId: "getWaysIn",
      access: "anyone",
      summary: "Which ways to sign in are set up, beside a personal link",
      answer: waysInSchema,
      handle: async () => ({
        mail: await store.isMailSetUp(database),
        singleSignOn: !!environment.LEAVEPLAN_OIDC_ISSUER,
      }),
    }),
    route({
      method: "post",
      path: "/v1/sessions",
      operationId: "createSession",
      access: "anyone",
      summary: "Exchange a link's secret for a session",
      body: z.strictObject({ link: z.string() }),
      status: 201,
      answer: sessionSchema,
      async handle({ body, request }) {
        const token = await store.signInByLink(database, body.link);
        return token ? { token } : fail(request, new HttpError("unauthorized", message("staff.refused.link"), "link"));
      },
    }),
    route({
      method: "delete",
      path: "/v1/sessions/current",
      operationId: "signOut",
      access: "signedIn",
      summary: "End the caller's session",
      status: 204,
      handle: ({ request }) => store.signOut(database, bearerOf(request) ?? ""),
    }),
    route({
      method: "post",
      path: "/v1/sign-in/link",
      operationId: "askForLink",
      access: "anyone",
      summary: "Mail a link that is good once, if the address is known",
      body: z.strictObject({ email: addressSchema }),
      status: 202,
      handle: ({ body }) => store.askForLink(database, body.email.toLowerCase()),
    }),
    route({
      method: "post",
      path: "/v1/sign-in/sso",
      operationId: "beginSingleSignOn",
      access: "anyone",
      summary: "The identity provider's address, and what to keep until the browser is back",
      answer: z.object({ url: z.string(), flow: signOnFlowSchema }),
      handle: () => singleSignOn.begin(redirectUri()),
    }),
    route({
      method: "post",
      path: "/v1/sign-in/sso/finish",
      operationId: "finishSingleSignOn",
      access: "anyone",
      summary: "Exchange the query that the identity provider sent back for a session",
      body: z.strictObject({ query: z.string(), flow: signOnFlowSchema }),
      status: 201,
      answer: sessionSchema,
      async handle({ body, request }) {
        const proven = await singleSignOn.finish(redirectUri(), body.query, body.flow);
        const token = proven && (await store.signInByIdentity(database, proven.identity, proven.verifiedMailbox));
        if (token) return { token };
        return fail(
          request,
          new HttpError("unauthorized", message(`staff.refused.${proven ? "unknownAccount" : "signOn"}`)),
        );
      },
    }),
    route({
      method: "get",
      path: "/v1/me",
      operationId: "getMe",
      access: "signedIn",
      summary: "The caller's roles",
      answer: meSchema,
      handle: async ({ caller: { planner, leaveYears } }) => ({ planner, leaveYears }),
    }),
    route({
      method: "patch",
      path: "/v1/me",
      operationId: "updateMe",
      access: "signedIn",
      summary: "Choose the language of the caller's mails",
      body: z.strictObject({ language: staffLanguageSchema }),
      status: 204,
      handle: ({ caller, body }) => store.setLanguage(database, caller, body.language),
    }),
    route({
      method: "post",
      path: "/v1/planners",
      operationId: "createPlannerLink",
      access: "planner",
      summary: "A personal link for the planner of that name, who is added if there is none",
      body: newPlannerSchema,
      status: 201,
      answer: plannerSchema.extend(linkSchema.shape),
      async handle({ body }) {
        const planner = await store.makePlannerLink(database, body.name, body.email);
        return { ...planner, url: staffPageUrl(publicUrlOf(environment), planner.token) };
      },
    }),
    route({
      method: "get",
      path: "/v1/planners",
      operationId: "listPlanners",
      access: "planner",
      summary: "The named planners",
      answer: z.object({ items: z.array(plannerSchema) }),
      handle: async () => ({ items: await store.listPlanners(database) }),
    }),
    route({
      method: "delete",
      path: "/v1/planners/{id}",
      operationId: "deletePlanner",
      access: "planner",
      summary: "Remove a named planner, with their links and sessions",
      status: 204,
      handle: ({ params }) => store.deletePlanner(database, params.id),
    }),
  ];
}
