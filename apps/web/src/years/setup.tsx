import type { LeaveYear, OpenedYear, StaffUpdate, YearSettings } from "@leaveplan/domain/leave-year";
import { type ReactNode, useState } from "react";
import { Link } from "react-router";
import { useDatasets } from "../api/queries.ts";
import { useWording } from "../i18n/language.tsx";
import { useSend, yearPath } from "../staff/context.tsx";
import { DeleteButton, DownloadButton } from "../ui/buttons.tsx";
import { Field, SelectField, TextField } from "../ui/fields.tsx";
import { Form } from "../ui/form.tsx";
import { Notice } from "../ui/notice.tsx";
import { Card } from "../ui/page.tsx";
import { ErrorNotice } from "../ui/request-state.tsx";
import { SettingsFields } from "./settings-fields.tsx";
import { UnusableAddresses, useShowOpened } from "./year-list.tsx";

interface OfYear {
  year: LeaveYear;
}

const IDS_SHOWN = 30;
const EXPORTS = { csv: "plan.csv", ics: "plan.ics", t7: "t7.xlsx" } as const;

function Contacts({ year }: OfYear): ReactNode {
  const { say } = useWording();
  const [rows, setRows] = useState("");
  const saving = useSend<{ count: number }, string>("POST", `${yearPath(year.id)}/contacts`);
  return (
    <Card title={say("years.contacts.title")} lead={say("years.contacts.lead")}>
      <Form onSubmit={() => saving.mutate(rows)}>
        <Field label={say("years.contacts.rows")}>
          {(attributes) => (
            <textarea
              {...attributes}
              rows={6}
              required
              placeholder={"id,email,manages\n17,name@example.org,Ward A"}
              value={rows}
              onChange={(event) => setRows(event.target.value)}
            />
          )}
        </Field>
        <ErrorNotice error={saving.error} />
        <div className="actions">
          <button disabled={saving.isPending}>{say("years.contacts.save")}</button>
          <output className="is-good">{saving.data && say("years.contacts.saved", saving.data)}</output>
        </div>
      </Form>
    </Card>
  );
}

function Settings({ year }: OfYear): ReactNode {
  const { say } = useWording();
  const { name, closesOn, timeZone, approval, showTeam, language, invite } = year;
  const [settings, setSettings] = useState<YearSettings>({
    name: name ?? undefined,
    closesOn,
    timeZone,
    approval,
    showTeam,
    language,
    invite,
  });
  const saving = useSend<LeaveYear, YearSettings>("PATCH", yearPath(year.id));
  return (
    <Card title={say("years.settings.title")}>
      <Form onSubmit={() => saving.mutate(settings)}>
        <SettingsFields settings={settings} onChange={(changed) => (setSettings(changed), saving.reset())} />
        <ErrorNotice error={saving.error} />
        <div className="actions">
          <button disabled={saving.isPending}>{say("years.settings.save")}</button>
          <output className="is-good">{saving.isSuccess && say("years.settings.saved")}</output>
        </div>
      </Form>
    </Card>
  );
}

function DatasetField({
  none,
  value,
  onChange,
}: {
  none: string;
  value: string;
  onChange(id: string): void;
}): ReactNode {
  const { say, dateTime } = useWording();
  const dated = (useDatasets().data ?? []).filter(({ summary }) => summary.kind === "dated");
  const options = dated.map(
    ({ id, name, createdAt }) => [id, [name, dateTime(createdAt)].filter(Boolean).join(" · ")] as const,
  );
  return (
    <SelectField
      label={say("years.update.dataset")}
      value={value}
      options={[["", none], ...options]}
      onChange={onChange}
    />
  );
}

function Update({ year }: OfYear): ReactNode {
  const { say } = useWording();
  const [datasetId, setDatasetId] = useState("");
  const { mutate, reset, data, variables, error, isPending } = useSend<
    StaffUpdate,
    { datasetId: string; dryRun: boolean }
  >("PUT", `${yearPath(year.id)}/staff`);
  const isPreviewed = data !== undefined && variables.dryRun;
  const lists = data && {
    ...data,
    changed: data.changed.map(({ employeeId, fields }) => `${employeeId} (${fields.join(", ")})`),
  };
  return (
    <Card title={say("years.update.title")} lead={say("years.update.lead")}>
      <Form onSubmit={() => mutate({ datasetId, dryRun: !isPreviewed })}>
        <DatasetField
          none={say("years.update.choose")}
          value={datasetId}
          onChange={(id) => (setDatasetId(id), reset())}
        />
        {lists &&
          (["joined", "changed", "missing", "workplace"] as const).map((kind) => (
            <p key={kind}>
              <strong>
                {say(`years.update.${kind}`)}: {lists[kind].length}.
              </strong>{" "}
              {lists[kind].slice(0, IDS_SHOWN).join(", ")}{" "}
              {lists[kind].length > IDS_SHOWN && say("page.andMore", { count: lists[kind].length - IDS_SHOWN })}
            </p>
          ))}
        {data?.rulesKept && <Notice tone="warning" title={say("years.update.rulesKept")} />}
        <UnusableAddresses ids={data?.unusableAddresses ?? []} />
        <ErrorNotice error={error} />
        <div className="actions">
          <button className={isPreviewed ? "primary" : undefined} disabled={!datasetId || isPending}>
            {say(isPreviewed ? "years.update.apply" : "years.update.preview")}
          </button>
          <output className="is-good">{data && !isPreviewed && say("years.settings.saved")}</output>
        </div>
      </Form>
    </Card>
  );
}

function NextYear({ year }: OfYear): ReactNode {
  const { say } = useWording();
  const [datasetId, setDatasetId] = useState("");
  const [carryOver, setCarryOver] = useState("0");
  const opening = useSend<OpenedYear, object>("POST", `${yearPath(year.id)}/next`);
  const showOpened = useShowOpened();
  const { nextYearId } = year.progress!;
  const open = (): Promise<void> =>
    opening.mutateAsync({ datasetId: datasetId || undefined, carryOver: Number(carryOver) }).then(showOpened, () => {});
  return (
    <Card title={say("years.next.title")} lead={say("years.next.lead")}>
      {nextYearId ? (
        <Link to={`/years/${nextYearId}`}>{say("years.next.title")}</Link>
      ) : (
        <Form onSubmit={open}>
          <DatasetField none={say("years.next.sameData")} value={datasetId} onChange={setDatasetId} />
          <TextField
            label={say("years.next.carryOver")}
            type="number"
            min={0}
            max={366}
            required
            value={carryOver}
            onChange={setCarryOver}
          />
          <ErrorNotice error={opening.error} />
          <div className="actions">
            <button disabled={opening.isPending}>{say("years.next.open")}</button>
          </div>
        </Form>
      )}
    </Card>
  );
}

export function Setup({ year }: OfYear): ReactNode {
  const { say, write, language } = useWording();
  return (
    <div className="stack narrow">
      <Contacts year={year} />
      <Settings year={year} />
      <Update year={year} />
      {year.state === "published" && <NextYear year={year} />}
      <Card title={say("years.exports.title")}>
        <div className="actions">
          {(["csv", "ics", "t7"] as const).map((format) => (
            <DownloadButton
              key={format}
              path={`${yearPath(year.id)}/${EXPORTS[format]}?language=${language}`}
              fileName={EXPORTS[format]}
              label={say(`years.exports.${format}`)}
            />
          ))}
        </div>
      </Card>
      <div className="actions">
        <DeleteButton
          collection="leave-years"
          id={year.id}
          name={year.name ?? write(year.period)}
          warning={say("years.deleteWarning")}
        />
      </div>
    </div>
  );
}
