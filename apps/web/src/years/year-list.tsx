import type { OpenedYear, YearSettings } from "@leaveplan/domain/leave-year";
import { type ReactNode, useState } from "react";
import { Link, useLocation, useNavigate, useParams } from "react-router";
import { useWording } from "../i18n/language.tsx";
import { useSend } from "../staff/context.tsx";
import { Form } from "../ui/form.tsx";
import { Notice } from "../ui/notice.tsx";
import { Empty, PageHeading } from "../ui/page.tsx";
import { ErrorNotice, Loaded } from "../ui/request-state.tsx";
import { SettingsFields } from "./settings-fields.tsx";
import { useYears } from "./surroundings.tsx";

export function YearsPage(): ReactNode {
  const { say, write } = useWording();
  return (
    <>
      <PageHeading title={say("years.title")} lead={say("years.lead")} />
      <Loaded query={useYears()}>
        {(years) =>
          years.length === 0 ? (
            <Empty title={say("years.none")} hint={say("years.noneHint")} />
          ) : (
            <div className="card staff">
              <ul className="rows">
                {years.map(({ id, name, period, state }) => (
                  <li key={id}>
                    <Link className="row-text" to={`/years/${id}`}>
                      {name ?? write(period)}
                    </Link>
                    <span className="hint">
                      {name && `${write(period)} · `}
                      {say(`years.state.${state}`)}
                    </span>
                  </li>
                ))}
              </ul>
            </div>
          )
        }
      </Loaded>
    </>
  );
}

export function useShowOpened(): (year: OpenedYear) => void {
  const navigate = useNavigate();
  return ({ id, unusableAddresses }) => void navigate(`/years/${id}`, { state: { unusableAddresses } });
}

export function UnusableAddresses({ ids }: { ids?: string[] }): ReactNode {
  const { say } = useWording();
  const { state } = useLocation();
  const shown: string[] = ids ?? state?.unusableAddresses ?? [];
  return shown.length > 0 && <Notice tone="warning" title={say("years.unusable", { ids: shown })} />;
}

export function OpenYearPage(): ReactNode {
  const { say, language } = useWording();
  const datasetId = useParams().id!;
  const { timeZone } = Intl.DateTimeFormat().resolvedOptions();
  const [settings, setSettings] = useState<YearSettings>({ timeZone, language, invite: true });
  const opening = useSend<OpenedYear, object>("POST", "/v1/leave-years");
  const onSuccess = useShowOpened();
  return (
    <Form className="stack narrow" onSubmit={() => opening.mutate({ ...settings, datasetId }, { onSuccess })}>
      <PageHeading title={say("years.open.title")} lead={say("years.open.lead")} />
      <div className="card stack">
        <SettingsFields settings={settings} onChange={setSettings} />
      </div>
      <ErrorNotice error={opening.error} />
      <div className="actions">
        <button className="primary" disabled={opening.isPending}>
          {say("years.open.submit")}
        </button>
      </div>
    </Form>
  );
}
