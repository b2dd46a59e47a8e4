import { Prisma } from "../generated/client.ts";

/** One run of a job by one worker. */
export interface Attempt {
  jobId: string;
  attempt: number;
}

/** The fence: true of a job's row only while this attempt still holds it. */
export function heldBy({ jobId, attempt }: Attempt): Prisma.Sql {
  return Prisma.sql`id = ${jobId}::uuid AND attempts = ${attempt} AND status = 'running'`;
}

/** On the database's clock, the only one that all processes share. */
export function secondsFromNow(seconds: number): Prisma.Sql {
  return Prisma.sql`now() + make_interval(secs => ${seconds}::float8)`;
}

export function json(value: object | null | undefined): Prisma.Sql {
  return Prisma.sql`${value ? JSON.stringify(value) : null}::json`;
}
