import type { Page } from "@leaveplan/domain";
import type { LeaveYear } from "@leaveplan/domain/leave-year";
import { useQuery, type UseQueryResult } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { getJson, request } from "../api/http.ts";
import { useWording } from "../i18n/language.tsx";
import { StaffContext } from "../staff/context.tsx";

/** Lets the planner's pages use the staff's views. */
export function AsPlanner({ children }: { children: ReactNode }): ReactNode {
  const { say, tell, write } = useWording();
  return <StaffContext value={{ say, tell, write, request, isPlanner: true }}>{children}</StaffContext>;
}

export function useYears(): UseQueryResult<LeaveYear[]> {
  return useQuery({
    queryKey: ["year", "all"],
    queryFn: async () => (await getJson<Page<LeaveYear>>("/v1/leave-years?limit=1000")).items,
  });
}

/** `1, 2` as two ids. */
export function idsIn(text: string): string[] {
  return text
    .split(",")
    .map((id) => id.trim())
    .filter(Boolean);
}
