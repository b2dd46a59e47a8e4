import type { SignOnFlow, WaysIn } from "@leaveplan/domain/leave-year";
import { useMutation } from "@tanstack/react-query";
import { type ReactNode, useEffect, useState } from "react";
import { ApiError } from "../api/http.ts";
import { readStored, writeStored } from "../storage.ts";
import { TextField } from "../ui/fields.tsx";
import { Form } from "../ui/form.tsx";
import { Notice } from "../ui/notice.tsx";
import { Refused, useCall, useRead, useSend, useStaff } from "./context.tsx";

/** What the address brought, which is taken out of it at once, so that it stays out of the history and of screenshots. */
function takeArrival(): { path: string; body: object; isSpentByUse?: boolean } | undefined {
  const fragment = new URLSearchParams(location.hash.slice(1));
  const [link, query] = [fragment.get("link"), location.pathname.endsWith("/signed-on") && location.search];
  history.replaceState(null, "", "/me");
  if (link) return { path: "/v1/sessions", body: { link }, isSpentByUse: fragment.has("once") };
  const flow = readStored<SignOnFlow>("tab", "sign-on");
  writeStored("tab", "sign-on", undefined);
  return query ? { path: "/v1/sign-in/sso/finish", body: { query, flow } } : undefined;
}

export const arrival = takeArrival();

function OtherWays({ ways }: { ways: WaysIn }): ReactNode {
  const { say } = useStaff();
  const [email, setEmail] = useState("");
  const asking = useSend<null, { email: string }>("POST", "/v1/sign-in/link");
  const signOn = useSend<{ url: string; flow: SignOnFlow }>("POST", "/v1/sign-in/sso");
  const leave = ({ url, flow }: { url: string; flow: SignOnFlow }): void => {
    writeStored("tab", "sign-on", flow);
    location.assign(url);
  };
  return (
    <>
      {ways.singleSignOn && (
        <button type="button" className="primary" onClick={() => signOn.mutate(undefined, { onSuccess: leave })}>
          {say("staff.signIn.sso")}
        </button>
      )}
      <Refused error={signOn.error} />
      {ways.mail && (
        <Form onSubmit={() => asking.mutate({ email })}>
          <TextField
            label={say("staff.signIn.email")}
            inputMode="email"
            autoComplete="email"
            value={email}
            onChange={setEmail}
          />
          <button>{say("staff.signIn.ask")}</button>
          {asking.isSuccess && <Notice tone="good" title={say("staff.signIn.asked")} />}
          <Refused error={asking.error} />
        </Form>
      )}
    </>
  );
}

interface SignInProps {
  isArriving: boolean;
  /** Why the last session or attempt ended. */
  ending?: ApiError;
  onSession(token: string | undefined, why?: ApiError): void;
}

function Arriving({ onSession }: Pick<SignInProps, "onSession">): ReactNode {
  const { say } = useStaff();
  const call = useCall();
  const { mutate, error, isPending } = useMutation({
    mutationFn: () => call<{ token: string }>("POST", arrival!.path, arrival!.body),
    onSuccess: ({ token }) => onSession(token),
    onError: (why) => why instanceof ApiError && (why.status === 429 || !why.mayPass) && onSession(undefined, why),
  });
  // Some mail scanners run a page's scripts, so a link that is good once waits for a press.
  useEffect(() => {
    if (!arrival!.isSpentByUse) mutate();
  }, [mutate]);
  if (isPending) return <output className="hint">{say("staff.loading")}</output>;
  return (
    <>
      <Refused error={error} />
      <button type="button" className="primary" onClick={() => mutate()}>
        {say("staff.signIn.continue")}
      </button>
    </>
  );
}

function Asking({ ending }: Pick<SignInProps, "ending">): ReactNode {
  const { say } = useStaff();
  const ways = useRead<WaysIn>("/v1/sign-in").data;
  return (
    <>
      <Refused error={ending} />
      <p>{say("staff.signIn.lead")}</p>
      {ways && <OtherWays ways={ways} />}
    </>
  );
}

export function SignIn({ isArriving, ending, onSession }: SignInProps): ReactNode {
  const { say } = useStaff();
  return (
    <section className="card stack">
      <h1>{say("staff.signIn.title")}</h1>
      {isArriving ? <Arriving onSession={onSession} /> : <Asking ending={ending} />}
    </section>
  );
}
