import { LIMITS, MOST_TEXT_LENGTH, type AnyDataset } from "@leaveplan/domain";
import { useMutation, type UseMutationResult } from "@tanstack/react-query";
import { useNavigate } from "react-router";
import { ApiError, postJson, request, v1 } from "./http.ts";
import { queryClient } from "./query-client.ts";

export type Collection = "datasets" | "jobs" | "batches" | "leave-years";

export async function uploadDataset(file: Blob, name: string): Promise<AnyDataset> {
  // A browser would send the whole file before it read the API's refusal.
  if (file.size > LIMITS.uploadBytes) throw new ApiError(413);
  const init = { method: "POST", body: file, headers: { "Content-Type": "application/octet-stream" } };
  return (await request(v1`/datasets?name=${name.slice(-MOST_TEXT_LENGTH)}`, init)).json();
}

/** Makes something, then opens its page. */
export function useCreate<Input>(
  collection: Collection,
  create: (input: Input) => Promise<{ id: string }> = (body) => postJson(v1`/${collection}`, body),
): UseMutationResult<{ id: string }, Error, Input> {
  const navigate = useNavigate();
  return useMutation({ mutationFn: create, onSuccess: ({ id }) => navigate(`/${collection}/${id}`) });
}

export function useCancel(collection: "jobs" | "batches", id: string): UseMutationResult<unknown, Error, void> {
  return useMutation({
    mutationFn: () => postJson(v1`/${collection}/${id}/cancel`),
    onSettled: () => queryClient.invalidateQueries({ queryKey: [collection === "jobs" ? "job" : "batch", id] }),
  });
}

const LISTS = { datasets: "/", jobs: "/jobs", batches: "/batches", "leave-years": "/years" };

/** Deletes something, then opens the list that it was in. */
export function useDelete(collection: Collection, id: string): UseMutationResult<unknown, Error, void> {
  const navigate = useNavigate();
  return useMutation({
    mutationFn: () => request(v1`/${collection}/${id}`, { method: "DELETE" }),
    onSuccess: () => {
      queryClient.removeQueries({ queryKey: ["list"] });
      void queryClient.invalidateQueries({ refetchType: "none" });
      return navigate(LISTS[collection], { replace: true });
    },
  });
}
