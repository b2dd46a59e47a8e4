import { useMutation } from "@tanstack/react-query";
import { useState, type ReactNode } from "react";
import { ApiError, requestWithToken } from "../api/http.ts";
import { queryClient } from "../api/query-client.ts";
import { signIn } from "../api/session.ts";
import { useWording } from "../i18n/language.tsx";
import { Choice, TextField } from "../ui/fields.tsx";
import { Form } from "../ui/form.tsx";
import { Notice } from "../ui/notice.tsx";
import { PageHeading } from "../ui/page.tsx";
import { ErrorNotice } from "../ui/request-state.tsx";

async function tryToken(token: string, remember: boolean): Promise<void> {
  // A header cannot hold what a Russian keyboard layout types.
  if (!/^[ -~]+$/.test(token)) throw new ApiError(401);
  await requestWithToken(token, "/v1/datasets?limit=1");
  queryClient.removeQueries();
  signIn(token, remember ? "device" : "tab");
}

export function SignIn(): ReactNode {
  const { say } = useWording();
  const [token, setToken] = useState("");
  const [remember, setRemember] = useState(false);
  const { mutate, isPending, error } = useMutation({ mutationFn: () => tryToken(token.trim(), remember) });
  const isRefused = error instanceof ApiError && error.status === 401;
  return (
    <Form className="card sign-in" onSubmit={mutate}>
      <PageHeading title={say("planner.signIn.title")} lead={say("planner.signIn.lead")} />
      <TextField
        label={say("planner.signIn.token")}
        type="password"
        autoComplete="current-password"
        required
        value={token}
        onChange={setToken}
      />
      <Choice label={say("planner.signIn.remember")} value={remember} onChange={setRemember} />
      {isRefused ? <Notice tone="error" title={say("planner.signIn.refused")} /> : <ErrorNotice error={error} />}
      <button className="primary" disabled={isPending}>
        {say("planner.signIn.submit")}
      </button>
      <a href="/me">{say("years.otherWaysIn")}</a>
    </Form>
  );
}
