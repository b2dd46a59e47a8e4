import { LogOut } from "lucide-react";
import { useEffect, useRef, type ReactNode } from "react";
import { Link } from "react-router";
import { queryClient } from "../api/query-client.ts";
import { requestWithToken } from "../api/http.ts";
import { currentToken, signOut, useSession } from "../api/session.ts";
import { LANGUAGES, useWording } from "../i18n/language.tsx";
import { Segmented } from "../ui/fields.tsx";

const SECTIONS = [
  { to: "/", pages: /^\/($|datasets|import|team)/, label: "planner.data" },
  { to: "/jobs", pages: /^\/jobs/, label: "planner.plans" },
  { to: "/batches", pages: /^\/batches/, label: "planner.whatIfs" },
  { to: "/years", pages: /^\/years/, label: "years.title" },
] as const;

function leave(): void {
  // A named planner's session ends on the server too. For the API token this does nothing.
  requestWithToken(currentToken(), "/v1/sessions/current", { method: "DELETE" }).catch(() => {});
  signOut();
  queryClient.clear();
}

export function Layout({ page, children }: { page: string; children: ReactNode }): ReactNode {
  const { say, language, choose } = useWording();
  const { token, locked } = useSession();
  const main = useRef<HTMLElement>(null);
  const lastPage = useRef(page);

  // A new page starts at its top, for the eye and for the keyboard.
  useEffect(() => {
    if (lastPage.current === page) return;
    lastPage.current = page;
    scrollTo(0, 0);
    main.current?.focus({ preventScroll: true });
  }, [page]);

  return (
    <>
      <header className="masthead">
        <a className="skip" href="#content">
          {say("page.skip")}
        </a>
        <Link className="brand" to="/">
          <img src="/icon.svg" alt="" width={26} height={26} />
          <span>leaveplan</span>
        </Link>
        {!locked && (
          <nav className="tabs" aria-label={say("page.sections")}>
            {SECTIONS.map(({ to, pages, label }) => (
              <Link key={to} to={to} aria-current={pages.test(page) ? "page" : undefined}>
                {say(label)}
              </Link>
            ))}
          </nav>
        )}
        <div className="actions">
          <Segmented
            label={say("page.language")}
            value={language}
            options={LANGUAGES.map((code) => [code, code.toUpperCase()] as const)}
            onChange={choose}
          />
          {token && (
            <button type="button" className="quiet" onClick={leave}>
              <LogOut /> {say("planner.signIn.signOut")}
            </button>
          )}
        </div>
      </header>
      <main id="content" className="stack" ref={main} tabIndex={-1}>
        {children}
      </main>
    </>
  );
}
