import * as z from "zod";
import { LOG_LEVELS } from "./logger.ts";

/** A fault that the operator must mend. Its message is safe to log: it never quotes a secret. */
export class ConfigurationError extends Error {
  override readonly name = "ConfigurationError";
}

export function numberVariable(least: number, most: number): z.ZodCoercedNumber {
  return z.coerce
    .number({ error: `expected a number from ${least} to ${most}` })
    .min(least)
    .max(most);
}

export function wholeNumberVariable(least: number, most: number): z.ZodCoercedNumber {
  return z.coerce
    .number({ error: `expected a whole number from ${least} to ${most}` })
    .int()
    .min(least)
    .max(most);
}

export function addressVariable(protocol: RegExp, example: string): z.ZodURL {
  return z.url({ protocol, error: `expected an address such as ${example}` });
}

/** The variables that the API and the worker both read. */
export const serviceEnvironmentSchema = z.object({
  DATABASE_URL: z
    .string({ error: "is required, as postgresql://USER:PASSWORD@HOST:PORT/DATABASE" })
    .regex(/^postgres(ql)?:\/\//, "expected postgresql://USER:PASSWORD@HOST:PORT/DATABASE"),
  REDIS_URL: z
    .string()
    .trim()
    .regex(/^rediss?(\+sentinel)?:\/\//i, "expected redis://:PASSWORD@HOST:PORT")
    .optional(),
  LEAVEPLAN_HOST: z.string().default("127.0.0.1"),
  LEAVEPLAN_PORT: wholeNumberVariable(0, 65_535).default(8080),
  LEAVEPLAN_PUBLIC_URL: addressVariable(/^https?$/, "https://leave.example.org")
    .refine(
      (url) => !URL.canParse(url) || new URL(url).href === `${new URL(url).origin}/`,
      "expected no path, query or password",
    )
    .transform((url) => new URL(url).origin)
    .optional(),
  SMTP_URL: addressVariable(/^smtps?$/, "smtp://USER:PASSWORD@HOST:587").optional(),
  LEAVEPLAN_WEBHOOK_URL: addressVariable(/^https?$/, "https://hr.example.org/hooks/leave").optional(),
  LEAVEPLAN_LOG_LEVEL: z.enum(LOG_LEVELS).default("info"),
  LEAVEPLAN_MIGRATE: z.stringbool().default(true),
  LEAVEPLAN_LEASE_SECONDS: numberVariable(1, 3_600).default(15),
  LEAVEPLAN_RECONCILE_SECONDS: numberVariable(0.05, 3_600).default(2),
  LEAVEPLAN_MAX_ATTEMPTS: wholeNumberVariable(1, 100).default(5),
  LEAVEPLAN_RETRY_SECONDS: numberVariable(0, 3_600).default(1),
});
export type ServiceEnvironment = z.infer<typeof serviceEnvironmentSchema>;

/** Reads variables by a schema and reports every fault at once. An empty variable counts as unset. */
export function readEnvironment<T>(schema: z.ZodType<T>, environment: NodeJS.ProcessEnv = process.env): T {
  const result = schema.safeParse(Object.fromEntries(Object.entries(environment).filter(([, value]) => value)));
  if (result.success) return result.data;
  const faults = result.error.issues.map((issue) => `${String(issue.path[0])}: ${issue.message}`);
  throw new ConfigurationError(faults.join("; "));
}

type Whereabouts = Pick<ServiceEnvironment, "LEAVEPLAN_PUBLIC_URL" | "LEAVEPLAN_HOST" | "LEAVEPLAN_PORT">;

/** Where people reach the service. It never comes from a request's header, which anyone can write. */
export function publicUrlOf({
  LEAVEPLAN_PUBLIC_URL: url,
  LEAVEPLAN_HOST: host,
  LEAVEPLAN_PORT: port,
}: Whereabouts): string {
  const reachable = host === "0.0.0.0" || host === "::" ? "127.0.0.1" : host;
  return url ?? `http://${reachable.includes(":") ? `[${reachable}]` : reachable}:${port}`;
}

/** A browser keeps the fragment to itself, so the secret reaches no log. */
export function staffPageUrl(publicUrl: string, link?: string): string {
  return `${publicUrl}/me${link ? `#link=${link}` : ""}`;
}
