import type { LeaveYear, Me, Membership } from "@leaveplan/domain/leave-year";
import type { Language } from "@leaveplan/messages";
import { type ReactNode, use, useDeferredValue, useEffect, useState } from "react";
import { ApiError, requestWithToken } from "../api/http.ts";
import { queryClient } from "../api/query-client.ts";
import { useStoredState, writeStored } from "../storage.ts";
import { SelectField } from "../ui/fields.tsx";
import { StaffContext, useRead, useStaff, WhenRead, yearPath } from "./context.tsx";
import { browserLanguage, MODEL_TRANSLATED, nameOfLanguage, STAFF_LANGUAGES, staffWording } from "./languages.ts";
import { Person } from "./person.tsx";
import { arrival, SignIn } from "./sign-in.tsx";
import { Team } from "./team/team.tsx";

function YearOption({ id }: { id: string }): ReactNode {
  const { write } = useStaff();
  const year = useRead<LeaveYear>(yearPath(id)).data;
  return <option value={id}>{year && (year.name ?? write(year.period))}</option>;
}

function OwnYear({ membership: { id, employeeId, manages } }: { membership: Membership }): ReactNode {
  const { say } = useStaff();
  const [showsTeam, setShowsTeam] = useState(false);
  return (
    <>
      {manages.length > 0 && (
        <div className="actions">
          <button type="button" aria-pressed={!showsTeam} onClick={() => setShowsTeam(false)}>
            {say("staff.title")}
          </button>
          <button type="button" aria-pressed={showsTeam} onClick={() => setShowsTeam(true)}>
            {say("staff.team")}
          </button>
        </div>
      )}
      <WhenRead query={useRead<LeaveYear>(yearPath(id))}>
        {(year) =>
          showsTeam ? (
            <>
              <h1>{say("staff.team")}</h1>
              <Team year={year} self={employeeId} />
            </>
          ) : (
            <Person year={year} employeeId={employeeId} isSelf />
          )
        }
      </WhenRead>
    </>
  );
}

function SignedIn({ me, token }: { me: Me; token: string }): ReactNode {
  const { say } = useStaff();
  const [chosen, choose] = useState<string>();
  const membership = me.leaveYears.find(({ id }) => id === chosen) ?? me.leaveYears[0];
  return (
    <>
      {me.planner && (
        <a className="button primary" href="/years" onClick={() => writeStored("tab", "token", token)}>
          {say("staff.toPlanner")}
        </a>
      )}
      {me.leaveYears.length > 1 && (
        <select aria-label={say("staff.year")} value={membership.id} onChange={(event) => choose(event.target.value)}>
          {me.leaveYears.map(({ id }) => (
            <YearOption key={id} id={id} />
          ))}
        </select>
      )}
      {membership && <OwnYear key={membership.id} membership={membership} />}
    </>
  );
}

function Session({ token, language }: { token: string; language: Language }): ReactNode {
  // So that their mails come in the language in which they read the page.
  useEffect(() => {
    requestWithToken(token, "/v1/me", { method: "PATCH", body: JSON.stringify({ language }) }).catch(() => {});
  }, [token, language]);
  return <WhenRead query={useRead<Me>("/v1/me")}>{(me) => <SignedIn me={me} token={token} />}</WhenRead>;
}

export function StaffApp(): ReactNode {
  const [chosen, choose] = useStoredState<Language>("device", "staff-language", () => browserLanguage() ?? "en");
  const language = useDeferredValue(STAFF_LANGUAGES.includes(chosen) ? chosen : "en");
  const { say, tell, write } = use(staffWording(language));
  // For the tab alone: a ward's computer is shared, and a personal link opens again.
  const [token, setToken] = useStoredState<string | undefined>("tab", "staff-token", () => undefined);
  const [isArriving, setIsArriving] = useState(arrival !== undefined);
  const [ending, setEnding] = useState<ApiError>();
  useEffect(() => {
    document.documentElement.lang = language;
    document.title = `${say("staff.title")} · leaveplan`;
  }, [language, say]);

  function changeSession(next: string | undefined, why?: ApiError): void {
    queryClient.removeQueries();
    setToken(next);
    setEnding(why);
    setIsArriving(false);
  }

  const request = (path: string, init?: RequestInit): Promise<Response> =>
    requestWithToken(isArriving ? undefined : token, path, init).catch((error: unknown) => {
      if (token && !isArriving && error instanceof ApiError && error.status === 401) changeSession(undefined, error);
      throw error;
    });

  const signOut = (): Promise<void> =>
    request("/v1/sessions/current", { method: "DELETE" })
      .catch(() => {})
      .then(() => changeSession(undefined));

  const isIn = token !== undefined && !isArriving;
  return (
    <StaffContext value={{ say, tell, write, request, isPlanner: false }}>
      <main className="stack staff">
        {isIn ? (
          <Session token={token} language={language} />
        ) : (
          <SignIn isArriving={isArriving} ending={ending} onSession={changeSession} />
        )}
      </main>
      <footer className="staff">
        <SelectField
          label={say("staff.language")}
          value={language}
          options={STAFF_LANGUAGES.map((code) => [code, nameOfLanguage(code)] as const)}
          onChange={choose}
        />
        {isIn && (
          <button type="button" onClick={signOut}>
            {say("staff.signOut")}
          </button>
        )}
        {MODEL_TRANSLATED.includes(language) && <p className="hint">{say("staff.modelTranslated")}</p>}
      </footer>
    </StaffContext>
  );
}
