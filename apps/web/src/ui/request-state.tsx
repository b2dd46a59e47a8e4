import type { UseQueryResult } from "@tanstack/react-query";
import { LoaderCircle } from "lucide-react";
import type { ReactNode } from "react";
import { Link } from "react-router";
import { ApiError } from "../api/http.ts";
import type { ListQuery } from "../api/queries.ts";
import { useWording } from "../i18n/language.tsx";
import type { Message } from "../i18n/wording.ts";
import { commonText, errorText } from "../text/common.ts";
import { FaultList } from "./faults.tsx";
import { Notice } from "./notice.tsx";

const BY_STATUS: Record<number, Message> = {
  0: errorText.unreachable,
  404: errorText.missing,
  409: errorText.conflict,
  413: errorText.tooLarge,
  429: errorText.busy,
  502: errorText.unreachable,
  503: errorText.busy,
  504: errorText.unreachable,
};

export const Spinner = (): ReactNode => <LoaderCircle className="spinner" />;

export function Loading({ label }: { label?: string }): ReactNode {
  const { say } = useWording();
  return (
    <output className="loading">
      <Spinner /> {label ?? say(commonText.loading)}
    </output>
  );
}

export function ErrorNotice({ error, children }: { error: Error | null; children?: ReactNode }): ReactNode {
  const { say } = useWording();
  if (!error) return null;
  const { status, faults } = error instanceof ApiError ? error : { status: 500, faults: [] };
  const title = BY_STATUS[status] ?? (status < 500 ? errorText.refused : errorText.broken);
  return (
    <Notice tone="error" title={say(title)}>
      {faults.length > 0 && <FaultList faults={faults} />}
      {faults.length === 0 && status !== 404 && error.message && <p lang="en">{error.message}</p>}
      {children}
    </Notice>
  );
}

interface LoadedProps<Data> {
  query: Pick<UseQueryResult<Data>, "data" | "error"> & { refetch(): unknown };
  children(data: Data): ReactNode;
}

/** What was loaded stays on show when a later refresh fails. */
export function Loaded<Data>({ query: { data, error, refetch }, children }: LoadedProps<Data>): ReactNode {
  const { say } = useWording();
  const isGone = error instanceof ApiError && error.status === 404;
  return (
    <>
      <ErrorNotice error={error}>
        {isGone ? (
          <Link to="/">{say(errorText.home)}</Link>
        ) : (
          <button type="button" onClick={() => refetch()}>
            {say(commonText.tryAgain)}
          </button>
        )}
      </ErrorNotice>
      {data === undefined ? !error && <Loading /> : !isGone && children(data)}
    </>
  );
}

interface PagedListProps<Item> {
  query: ListQuery<Item>;
  empty: ReactNode;
  children(item: Item): ReactNode;
}

export function PagedList<Item extends { id: string }>({ query, empty, children }: PagedListProps<Item>): ReactNode {
  const { say } = useWording();
  return (
    <Loaded query={query}>
      {(items) =>
        items.length === 0 ? (
          empty
        ) : (
          <>
            <ul className="entries">
              {items.map((item) => (
                <li key={item.id}>{children(item)}</li>
              ))}
            </ul>
            {query.hasNextPage && (
              <button type="button" disabled={query.isFetchingNextPage} onClick={() => query.fetchNextPage()}>
                {say(commonText.showMore)}
              </button>
            )}
          </>
        )
      }
    </Loaded>
  );
}
