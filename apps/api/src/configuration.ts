import { addressVariable, numberVariable, serviceEnvironmentSchema, wholeNumberVariable } from "@leaveplan/runtime";
import * as z from "zod";
import { hostnameOf, isLoopback } from "./access/hosts.ts";

const isOnLoopback = (url: string): boolean => URL.canParse(url) && isLoopback(new URL(url).hostname);

const hostList = z
  .string()
  .transform((list) =>
    list
      .split(/[\s,]+/)
      .filter(Boolean)
      .map(hostnameOf),
  )
  .pipe(z.array(z.string({ error: "expected host names with commas between them, such as leave.example.org" })));

export const apiEnvironmentSchema = serviceEnvironmentSchema
  .extend({
    LEAVEPLAN_API_TOKEN: z
      .string()
      .regex(/^[!-~]+$/, "expected visible ASCII characters and no spaces")
      .optional(),
    LEAVEPLAN_ALLOWED_HOSTS: hostList.default([]),
    LEAVEPLAN_PROXY_HOPS: wholeNumberVariable(0, 10).default(0),
    LEAVEPLAN_READS_PER_MINUTE: wholeNumberVariable(1, 1e9).default(1_200_000),
    LEAVEPLAN_WRITES_PER_MINUTE: wholeNumberVariable(1, 1e9).default(6_000),
    LEAVEPLAN_QUEUE_LIMIT: wholeNumberVariable(1, 1e9).default(10_000),
    LEAVEPLAN_STREAM_LIMIT: wholeNumberVariable(1, 100_000).default(200),
    LEAVEPLAN_FILE_PROCESSES: wholeNumberVariable(1, 64).default(2),
    LEAVEPLAN_FILE_BACKLOG: wholeNumberVariable(1, 10_000).default(256),
    LEAVEPLAN_UPLOAD_LIMIT: wholeNumberVariable(1, 10_000).default(64),
    LEAVEPLAN_FILE_HEAP_MB: wholeNumberVariable(1, 1_000_000).default(2_048),
    LEAVEPLAN_RETENTION_DAYS: numberVariable(0.000_01, 36_500).optional(),
    LEAVEPLAN_OIDC_ISSUER: addressVariable(/^https?$/, "https://login.example.org")
      .refine((url) => url.startsWith("https:") || isOnLoopback(url), "expected https, unless it is on loopback")
      .optional(),
    LEAVEPLAN_OIDC_CLIENT_ID: z.string().optional(),
    LEAVEPLAN_OIDC_CLIENT_SECRET: z.string().optional(),
  })
  .refine((environment) => !environment.LEAVEPLAN_OIDC_ISSUER || environment.LEAVEPLAN_OIDC_CLIENT_ID, {
    path: ["LEAVEPLAN_OIDC_CLIENT_ID"],
    error: "is required with LEAVEPLAN_OIDC_ISSUER",
  })
  .refine(({ LEAVEPLAN_API_TOKEN: token, LEAVEPLAN_PUBLIC_URL: url }) => token || !url || isOnLoopback(url), {
    path: ["LEAVEPLAN_API_TOKEN"],
    error: "is required with a LEAVEPLAN_PUBLIC_URL beyond loopback, or every visitor would be a planner",
  })
  .refine((environment) => environment.LEAVEPLAN_API_TOKEN !== undefined || isLoopback(environment.LEAVEPLAN_HOST), {
    path: ["LEAVEPLAN_API_TOKEN"],
    error: "is required to listen on any address but loopback, since the data is about people",
  });
export type ApiEnvironment = z.infer<typeof apiEnvironmentSchema>;
