import type { AnyJob } from "@leaveplan/domain";
import type { LeaveYear } from "@leaveplan/domain/leave-year";
import type { ReactNode } from "react";
import { Link, useNavigate } from "react-router";
import { useWording } from "../i18n/language.tsx";
import { useRead, useSend, yearPath } from "../staff/context.tsx";
import { Notice } from "../ui/notice.tsx";
import { Confirm } from "./confirm.tsx";
import { useYears } from "./surroundings.tsx";

function Offer({ yearId, job }: { yearId: string; job: AnyJob }): ReactNode {
  const { say, write } = useWording();
  const navigate = useNavigate();
  const year = useRead<LeaveYear>(yearPath(yearId)).data;
  const publishing = useSend<LeaveYear, object>("POST", `${yearPath(yearId)}/publish`);
  if (!year) return null;
  const toYear = <Link to={`/years/${yearId}`}>{year.name ?? write(year.period)}</Link>;
  if (year.progress!.publishedJobId === job.id)
    return (
      <Notice tone="good" title={say("years.publish.done")}>
        {toYear}
      </Notice>
    );
  if (!year.progress!.isSnapshotCurrent)
    return (
      <Notice tone="warning" title={say("years.step.stale")}>
        {toYear}
      </Notice>
    );
  const isFair = job.settings.method === "fair" && "draw" in job.settings && job.settings.draw === year.draw;
  const publish = (): Promise<void> =>
    publishing.mutateAsync({ jobId: job.id }).then(
      () => navigate(`/years/${yearId}`),
      () => {},
    );
  return (
    <Notice tone="info" title={say("years.publish.title")}>
      {year.state === "planning" && !isFair && <p>{say("years.publish.notFair")}</p>}
      <div className="actions">
        <Confirm
          primary
          label={say("years.publish.action")}
          warning={say("years.publish.lead")}
          confirm={say("years.publish.confirm")}
          request={publishing}
          onConfirm={publish}
        />
        {toYear}
      </div>
    </Notice>
  );
}

/** Shown on a plan of a leave year's latest snapshot. */
export function PublishPlan({ job }: { job: AnyJob }): ReactNode {
  const year = useYears().data?.find(({ snapshotId, state }) => snapshotId === job.datasetId && state !== "collecting");
  return year && <Offer yearId={year.id} job={job} />;
}
