/** Single jobs and batch jobs have a queue each, and every worker serves both at once. */
export const LANES = ["single", "batch"] as const;
export type Lane = (typeof LANES)[number];

/** An invitation to claim one attempt of a job. It may be lost, repeated or stale: the job's row decides. */
export interface Ticket {
  jobId: string;
  attempt: number;
}

export function queueName(lane: Lane): string {
  return `leaveplan-${lane}`;
}

/** The queue drops a ticket whose id it holds, so a retry needs an id apart from the one that a dead worker took. */
export function ticketId({ jobId, attempt }: Ticket): string {
  return attempt === 1 ? jobId : `${jobId}_${attempt}`;
}
