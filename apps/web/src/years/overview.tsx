import type { Conflict, LeaveYear, OutboxState } from "@leaveplan/domain/leave-year";
import { datedViolationMessage } from "@leaveplan/domain/messages";
import { type ReactNode, useState } from "react";
import { Link, useNavigate } from "react-router";
import { useSingleJobs } from "../api/queries.ts";
import { DateField } from "../dated/date-fields.tsx";
import { useWording } from "../i18n/language.tsx";
import { JobList } from "../job/job-list.tsx";
import { useRead, useSend, yearPath } from "../staff/context.tsx";
import { Decisions } from "../staff/team/decisions.tsx";
import { Crowding } from "../staff/team/team.tsx";
import { TextField } from "../ui/fields.tsx";
import { Form } from "../ui/form.tsx";
import { Notice } from "../ui/notice.tsx";
import { Card, Figures } from "../ui/page.tsx";
import { ErrorNotice } from "../ui/request-state.tsx";
import { idsIn } from "./surroundings.tsx";
import { UnusableAddresses } from "./year-list.tsx";

interface Snapshot {
  datasetId: string;
}

const CONFLICTS_SHOWN = 50;

function usePlanSnapshot(): { onSuccess(snapshot: Snapshot): void } {
  const navigate = useNavigate();
  return { onSuccess: ({ datasetId }) => void navigate(`/datasets/${datasetId}/plan`) };
}

function BeforePublishing({ year }: { year: LeaveYear }): ReactNode {
  const { say } = useWording();
  const closing = useSend<Snapshot>("POST", `${yearPath(year.id)}/close`);
  const reopening = useSend("POST", `${yearPath(year.id)}/reopen`);
  const thenPlan = usePlanSnapshot();
  const isCollecting = year.state === "collecting";
  return (
    <section className="card stack">
      <p>
        {isCollecting
          ? say("years.step.collecting", { takesWishes: year.takesWishes, closesOn: year.closesOn })
          : say("years.step.planning")}
      </p>
      <ErrorNotice error={closing.error ?? reopening.error} />
      <div className="actions">
        <button
          type="button"
          className="primary"
          disabled={closing.isPending}
          onClick={() => closing.mutate(undefined, thenPlan)}
        >
          {say(isCollecting ? "years.step.close" : "years.step.plan")}
        </button>
        {!year.takesWishes && (
          <button type="button" onClick={() => reopening.mutate()}>
            {say("years.step.reopen")}
          </button>
        )}
      </div>
    </section>
  );
}

function AfterPublishing({ year }: { year: LeaveYear }): ReactNode {
  const { say, tell } = useWording();
  const [ids, setIds] = useState("");
  const [start, setStart] = useState<string>();
  const [end, setEnd] = useState<string>();
  const conflicts = useRead<{ items: Conflict[] }>(`${yearPath(year.id)}/conflicts`);
  const items = conflicts.data?.items ?? [];
  const snapshot = useSend<Snapshot, object>("POST", `${yearPath(year.id)}/snapshot`);
  const thenPlan = usePlanSnapshot();
  const dates = start || end ? [{ start: start ?? year.period.start, end: end ?? year.period.end }] : [];
  const release = ({ employees }: Conflict): void => setIds([...new Set([...idsIn(ids), ...employees])].join(", "));
  return (
    <>
      <ErrorNotice error={conflicts.error} />
      {items.length > 0 && (
        <Card title={say("years.conflicts.title")} lead={say("years.conflicts.lead")}>
          <ul className="rows">
            {items.slice(0, CONFLICTS_SHOWN).map((conflict, index) => (
              <li key={index}>
                <div className="row-text">
                  <p>{tell(datedViolationMessage(conflict))}</p>
                  <p className="actions">
                    {conflict.employees.slice(0, CONFLICTS_SHOWN).map((id) => (
                      <Link key={id} to={`/years/${year.id}/staff?${new URLSearchParams({ employee: id })}`}>
                        {id}
                      </Link>
                    ))}
                  </p>
                </div>
                <button type="button" onClick={() => release(conflict)}>
                  {say("years.conflicts.release")}
                </button>
              </li>
            ))}
            {items.length > CONFLICTS_SHOWN && (
              <li>{say("page.andMore", { count: items.length - CONFLICTS_SHOWN })}</li>
            )}
          </ul>
        </Card>
      )}
      <Decisions year={year} />
      <Card title={say("years.step.replan")} lead={say("years.step.published")}>
        <Form onSubmit={() => snapshot.mutate({ employees: idsIn(ids), dates }, thenPlan)}>
          <div className="field-rows columns">
            <TextField label={say("years.step.releaseStaff")} value={ids} onChange={setIds} />
            <DateField label={say("years.step.releaseFrom")} value={start} onChange={setStart} />
            <DateField label={say("years.step.releaseTo")} value={end} onChange={setEnd} />
          </div>
          <ErrorNotice error={snapshot.error} />
          <div className="actions">
            <button disabled={snapshot.isPending}>{say("years.step.replan")}</button>
          </div>
        </Form>
      </Card>
    </>
  );
}

function Plans({ datasetId }: Snapshot): ReactNode {
  const { say } = useWording();
  const jobs = useSingleJobs({ datasetId });
  return (
    Boolean(jobs.data?.length) && (
      <Card title={say("years.step.plans")}>
        <JobList query={jobs} empty={null} />
      </Card>
    )
  );
}

function Outbox({ year }: { year: LeaveYear }): ReactNode {
  const { say } = useWording();
  const state = useRead<OutboxState>(`${yearPath(year.id)}/outbox`, 10_000).data;
  if (!state) return null;
  const { mail, failures, ...counts } = state;
  return (
    <Card
      title={say("years.outbox.title")}
      lead={mail ? say("years.outbox.counts", counts) : say("years.outbox.noServer")}
    >
      {!mail && <Link to={`/years/${year.id}/slips`}>{say("years.slips.make")}</Link>}
      {failures.map((failure, index) => (
        <p key={index} className="field-error">
          {say("years.outbox.failure", failure)}
        </p>
      ))}
    </Card>
  );
}

export function Overview({ year }: { year: LeaveYear }): ReactNode {
  const { say, number } = useWording();
  const progress = year.progress!;
  const isPublished = year.state === "published";
  const shown = ["staff", isPublished ? "acknowledged" : "answered", "withAddress"] as const;
  return (
    <>
      <UnusableAddresses />
      {progress.holidays === 0 && !isPublished && <Notice tone="info" title={say("years.noHolidays")} />}
      <Figures figures={shown.map((name) => ({ label: say(`years.figure.${name}`), value: number(progress[name]) }))} />
      {isPublished ? <AfterPublishing year={year} /> : <BeforePublishing year={year} />}
      {year.snapshotId && progress.isSnapshotCurrent && <Plans datasetId={year.snapshotId} />}
      {!isPublished && <Crowding year={year} />}
      <Outbox year={year} />
    </>
  );
}
