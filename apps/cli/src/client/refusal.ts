import { type HttpProblem, httpProblemSchema } from "@leaveplan/domain";
import { EXIT, Failure } from "../failure.ts";

const BAD_INPUT_STATUSES = [400, 404, 413, 415, 422];

/** An answer of the service that is not a success. */
export class Refusal extends Failure {
  readonly status: number;
  /** Absent if the answer came from something else, such as a proxy. */
  readonly problem: HttpProblem | undefined;

  constructor(response: Response, body: string) {
    const problem = parseProblemDocument(body);
    const { status, statusText } = response;
    const hint = status === 401 ? "\nSet LEAVEPLAN_API_TOKEN to the service's token." : "";
    const message = problem
      ? `${problem.title}: ${problem.detail}`
      : `${new URL(response.url).origin} answered ${status} ${statusText}, and not as leaveplan does. Check --url.`;
    super(message + hint, problem && BAD_INPUT_STATUSES.includes(status) ? EXIT.badInput : EXIT.failed);
    this.status = status;
    this.problem = problem;
  }
}

function parseProblemDocument(body: string): HttpProblem | undefined {
  try {
    return httpProblemSchema.parse(JSON.parse(body));
  } catch {
    return undefined;
  }
}

export function isNotFound(error: unknown): boolean {
  return error instanceof Refusal && error.status === 404 && error.problem !== undefined;
}
