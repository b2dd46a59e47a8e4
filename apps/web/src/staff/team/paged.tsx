import type { Page } from "@leaveplan/domain";
import { keepPreviousData, useInfiniteQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { Refused, useCall, useStaff } from "../context.tsx";

interface PagedProps<Item> {
  path: string;
  filter?: Record<string, string>;
  empty: string;
  children(items: Item[]): ReactNode;
}

export function Paged<Item>({ path, filter = {}, empty, children }: PagedProps<Item>): ReactNode {
  const { say } = useStaff();
  const call = useCall();
  const { data, error, hasNextPage, fetchNextPage } = useInfiniteQuery({
    queryKey: ["year", path, filter],
    queryFn: ({ pageParam }) =>
      call<Page<Item>>("GET", `${path}?${new URLSearchParams({ ...filter, ...(pageParam && { cursor: pageParam }) })}`),
    initialPageParam: "",
    getNextPageParam: ({ nextCursor }) => nextCursor,
    placeholderData: keepPreviousData,
  });
  const items = data?.pages.flatMap((page) => page.items);
  return (
    <>
      {items?.length ? children(items) : !error && <p className="hint">{items ? empty : say("staff.loading")}</p>}
      <Refused error={error} />
      {hasNextPage && (
        <button type="button" onClick={() => fetchNextPage()}>
          {say("staff.manager.more")}
        </button>
      )}
    </>
  );
}
