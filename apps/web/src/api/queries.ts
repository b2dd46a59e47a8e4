import { isFinished } from "@leaveplan/domain";
import type { Batch, BatchHeading, Dataset, Job, Leave, MonthRules, Page, Plan, Problem } from "@leaveplan/domain";
import { useInfiniteQuery, useQuery } from "@tanstack/react-query";
import type { UseInfiniteQueryResult, UseQueryResult } from "@tanstack/react-query";
import { ApiError, getJson, v1 } from "./http.ts";

const POLL_MS = 2_000;
const IDLE_POLL_MS = 15_000;
const PAGE_SIZE = 20;

export type ListQuery<Item> = UseInfiniteQueryResult<Item[]>;

export const isBatchActive = ({ status }: BatchHeading): boolean => status === "queued" || status === "running";
const isJobActive = ({ status }: Job): boolean => !isFinished(status);

function useList<Item>(
  name: string,
  filter: Record<string, string>,
  isActive?: (item: Item) => boolean,
): ListQuery<Item> {
  return useInfiniteQuery({
    queryKey: ["list", name, filter],
    initialPageParam: "",
    queryFn: ({ pageParam: cursor, signal }) => {
      const query = new URLSearchParams({ limit: String(PAGE_SIZE), ...filter, ...(cursor && { cursor }) });
      return getJson<Page<Item>>(`${v1`/${name}`}?${query}`, signal);
    },
    getNextPageParam: (page) => page.nextCursor,
    select: ({ pages }) => pages.flatMap((page) => page.items),
    refetchInterval: ({ state }) =>
      isActive && state.data?.pages.some((page) => page.items.some(isActive)) ? POLL_MS : IDLE_POLL_MS,
  });
}

export const useDatasets = (): ListQuery<Dataset> => useList("datasets", {});
export const useBatches = (): ListQuery<BatchHeading> => useList("batches", {}, isBatchActive);
export const useSingleJobs = (filter: Record<string, string> = {}): ListQuery<Job> =>
  useList("jobs", { batchId: "none", ...filter }, isJobActive);

export function useDataset(id: string): UseQueryResult<Dataset> {
  return useQuery({
    queryKey: ["dataset", id],
    queryFn: ({ signal }) => getJson<Dataset>(v1`/datasets/${id}`, signal),
    staleTime: Infinity,
  });
}

/** The dataset's summary does not say which months are peak, or what their limits are. */
export function useMonthRules(datasetId: string): UseQueryResult<MonthRules[]> {
  return useQuery({
    queryKey: ["months", datasetId],
    queryFn: async ({ signal }) => (await getJson<Problem>(v1`/datasets/${datasetId}/problem`, signal)).months,
    staleTime: Infinity,
  });
}

/** The event stream brings progress; the slow poll stands in where a proxy holds that stream back. */
export function useJob(id: string): UseQueryResult<Job> {
  return useQuery({
    queryKey: ["job", id],
    queryFn: ({ signal }) => getJson<Job>(v1`/jobs/${id}`, signal),
    refetchInterval: ({ state }) => (state.data && isJobActive(state.data) ? 2 * POLL_MS : false),
  });
}

export function useBatch(id: string): UseQueryResult<Batch> {
  return useQuery({
    queryKey: ["batch", id],
    queryFn: ({ signal }) => getJson<Batch>(v1`/batches/${id}`, signal),
    refetchInterval: ({ state }) =>
      state.data && (isBatchActive(state.data) || state.data.jobs.some(isJobActive)) ? POLL_MS : false,
  });
}

export interface SolvedProblem {
  problem: Problem;
  plan: Plan;
  /** For a re-plan, the leaves of the plan that it is based on, while that exists. */
  earlierLeaves?: Leave[];
}

function unlessDeleted(error: unknown): undefined {
  if (error instanceof ApiError && error.status === 404) return undefined;
  throw error;
}

/** Tens of megabytes for a large staff, and never changed: so fetched once, never compared, and soon let go. */
export function useSolvedProblem({ id: jobId, basedOn }: Job): UseQueryResult<SolvedProblem> {
  return useQuery({
    queryKey: ["plan", jobId],
    queryFn: async ({ signal }) => {
      const [problem, plan, earlier] = await Promise.all([
        getJson<Problem>(v1`/jobs/${jobId}/problem`, signal),
        getJson<Plan>(v1`/jobs/${jobId}/plan`, signal),
        basedOn ? getJson<Plan>(v1`/jobs/${basedOn}/plan`, signal).catch(unlessDeleted) : undefined,
      ]);
      return { problem, plan, earlierLeaves: earlier?.leaves };
    },
    staleTime: Infinity,
    structuralSharing: false,
    gcTime: 60_000,
  });
}
