export type ToSubprocess<Request> = { type: "run"; request: Request } | { type: "interrupt" };

export type FromSubprocess<Reply, Note> =
  | { type: "note"; note: Note }
  | { type: "reply"; reply: Reply; residentBytes: number }
  | { type: "crash"; error: Pick<Error, "name" | "message" | "stack"> };

/** What a subprocess is told on its command line, as JSON. */
export interface SubprocessStart {
  parentPid: number;
  niceness: number;
}
