// What the staff's views need from the page around them, which is the staff's own or the planner's.
import type { Message, Wording } from "@leaveplan/messages";
import {
  useMutation,
  type UseMutationResult,
  useQuery,
  useQueryClient,
  type UseQueryResult,
} from "@tanstack/react-query";
import { createContext, type ReactNode, use } from "react";
import { ApiError, v1 } from "../api/http.ts";
import { Notice } from "../ui/notice.tsx";

interface Surroundings extends Pick<Wording, "say" | "tell" | "write"> {
  request(path: string, init?: RequestInit): Promise<Response>;
  isPlanner: boolean;
}

export const StaffContext = createContext<Surroundings | null>(null);
export const useStaff = (): Surroundings => use(StaffContext)!;

export const yearPath = (id: string): string => v1`/leave-years/${id}`;
export const employeePath = (id: string, employeeId: string): string => v1`/leave-years/${id}/staff/${employeeId}`;

export function useCall(): <Answer>(method: string, path: string, body?: unknown) => Promise<Answer> {
  const { request } = useStaff();
  return async (method, path, body) => {
    const text = await (
      await request(path, { method, body: typeof body === "string" ? body : JSON.stringify(body) })
    ).text();
    return text ? JSON.parse(text) : null;
  };
}

export function useRead<Answer>(path: string, refetchInterval?: number): UseQueryResult<Answer> {
  const call = useCall();
  return useQuery({ queryKey: ["year", path], queryFn: () => call<Answer>("GET", path), refetchInterval });
}

/** Whatever comes of it, everything shown is read again before it counts as done. */
export function useSend<Answer, Body = void>(
  method: string,
  path: string | ((body: Body) => string),
): UseMutationResult<Answer, Error, Body> {
  const call = useCall();
  const client = useQueryClient();
  return useMutation({
    mutationFn: (body: Body) =>
      typeof path === "string" ? call<Answer>(method, path, body) : call<Answer>(method, path(body)),
    onSettled: (_, error) =>
      error instanceof ApiError && error.mayPass ? undefined : client.invalidateQueries({ queryKey: ["year"] }),
  });
}

/** The staff's catalogue words only what they can cause. Anything else gets a general sentence, in their language. */
function refusalOf(error: Error): Message {
  if (error instanceof ApiError && error.status === 0) return { code: "staff.refused.unreachable" };
  const fault = error instanceof ApiError ? error.faults.find(({ code }) => code?.startsWith("staff.")) : undefined;
  return (fault as Message | undefined) ?? { code: "staff.refused.other" };
}

export function Refused({ error, children }: { error: Error | null | undefined; children?: ReactNode }): ReactNode {
  const { tell } = useStaff();
  return (
    error && (
      <Notice tone="error" title={tell(refusalOf(error))}>
        {children}
      </Notice>
    )
  );
}

export function WhenRead<Data>({
  query,
  children,
}: {
  query: UseQueryResult<Data>;
  children(data: Data): ReactNode;
}): ReactNode {
  const { say } = useStaff();
  if (query.data !== undefined) return children(query.data);
  if (!query.error) return <output className="hint">{say("staff.loading")}</output>;
  return (
    <Refused error={query.error}>
      <button type="button" onClick={() => query.refetch()}>
        {say("staff.tryAgain")}
      </button>
    </Refused>
  );
}
