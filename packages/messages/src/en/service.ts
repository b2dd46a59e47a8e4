/** Why the service refuses a request, or a job fails. */
export const service = {
  request: {
    noRoute: "there is no such route; /openapi.json lists them all",
    method: "this route takes {allowed}",
    brokenEscape: "the address holds a broken percent escape",
    notJson: "the body is not JSON in UTF-8: {detail}",
    compressed: "send the body as it is, not compressed for transport",
    form: "send the file itself as the body, not a form (with curl: --data-binary @FILE)",
    moreFaults: "and {count} more faults",
  },
  access: {
    unknownHost: "this server is not known by that name; see LEAVEPLAN_ALLOWED_HOSTS",
    otherOrigin: "requests from other web pages are not allowed",
    noToken: "send the API token as `Authorization: Bearer TOKEN`",
    wrongToken: "the token is wrong",
  },
  limit: {
    body: "past the limit of {megabytes} MB {of, select, upload {an upload} other {a JSON request}}",
    rate: "past the limit of {limit, number} {of, select, reads {reads} other {writes}} a minute",
    atOnce: "past the limit of {limit} {of, select, uploads {uploads} streams {event streams} other {files and checks}} at a time; try again shortly",
    minutes: "handling this data went past the limit of {minutes} minutes",
    memory: "handling this data went past the limit of {megabytes} MB of memory (LEAVEPLAN_FILE_HEAP_MB)",
    queue: "{waiting} jobs are unfinished, and {jobs} more would be past the queue's limit of {limit}",
  },
  trouble: {
    database: "the database cannot be reached; try again shortly",
    notReady: "the {name, select, queue {queue} other {database}} does not answer, or refuses writes",
    stopping: "the server is stopping",
    internal: "the server's log has the details",
  },
  missing: {
    dataset: "there is no dataset with this id",
    job: "there is no job with this id",
    batch: "there is no batch with this id",
    leaveYear: "there is no leave year with this id",
    booking: "the year has no booking with this id",
    planner: "there is no planner with this id",
    employee: "the job has no employee with this id",
    planYet: "the job has no plan: it is still {status}",
    plan: "the job has no plan: it ended as {status} without one",
    earlierPlan: "that job has no plan: its status is {status}",
  },
  inUse: {
    dataset: "{count} of this dataset's jobs are unfinished; cancel them first",
    job: "this job is unfinished; cancel it first",
    batch: "this batch is unfinished; cancel it first",
    jobOfBatch: "this job is part of a batch; delete the batch",
    key: "this key was used for a different {kind, select, batch {batch} other {job}}; send a new key",
  },
  /** A job's status within a sentence. */
  status: {
    queued: "queued",
    running: "running",
    succeeded: "succeeded",
    infeasible: "infeasible",
    failed: "failed",
    cancelled: "cancelled",
  },
  batch: {
    tooManyChanges: "the changes of all the jobs together are past the limit of {megabytes} MB a batch",
    startTime: "expected a time in the years 1970 to 9999",
  },
  toDates: {
    alreadyDated: "this is already planned by date",
    notes: "Some things were rounded, assumed or left out in going from months to dates",
  },
  /** By a job's `error.code`. */
  jobError: {
    internal: "the worker met an unexpected error; its log has the details",
    workerLost: "the worker that ran this job stopped answering",
    solverStuck: "the solver ran far past its time limit",
    outOfMemory: "the solver stopped: it ran out of memory",
    solverCrashed: "the solver stopped: {detail}",
  },
} as const;
