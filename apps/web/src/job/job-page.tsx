import { isFinished, type AnyJob } from "@leaveplan/domain";
import type { ReactNode } from "react";
import { Link, useParams } from "react-router";
import { useDataset, useJob } from "../api/queries.ts";
import { datasetTrail } from "../data/dataset-trail.ts";
import { useWording } from "../i18n/language.tsx";
import { pageModelOf } from "../models.ts";
import { PublishPlan } from "../years/publish-plan.tsx";
import { jobName } from "./job-name.ts";
import { DeleteButton } from "../ui/buttons.tsx";
import { PageHeading } from "../ui/page.tsx";
import { Loaded } from "../ui/request-state.tsx";
import { StatusBadge, statusOf } from "../ui/status-badge.tsx";
import { Failure, NoPlan } from "./no-plan.tsx";
import { RunProgress } from "./run-progress.tsx";

function JobActions({ job, name }: { job: AnyJob; name: string }): ReactNode {
  const { say } = useWording();
  const { Actions } = pageModelOf(job).plan;
  return (
    <>
      {job.summary && <Actions job={job} summary={job.summary} name={name} />}
      <Link className={job.summary ? "button" : "button primary"} to={`/datasets/${job.datasetId}/plan?from=${job.id}`}>
        {say("planner.job.changeSettings")}
      </Link>
      {!job.batchId && (
        <DeleteButton collection="jobs" id={job.id} name={name} warning={say("planner.job.deleteWarning")} />
      )}
    </>
  );
}

function JobBody({ job }: { job: AnyJob }): ReactNode {
  if (!isFinished(job.status)) return <RunProgress job={job} />;
  if (!job.summary) return <NoPlan job={job} />;
  const { Views } = pageModelOf(job).plan;
  return (
    <>
      {job.status === "failed" && <Failure job={job} />}
      <PublishPlan job={job} />
      <Views job={job} summary={job.summary} />
    </>
  );
}

function JobView({ job }: { job: AnyJob }): ReactNode {
  const wording = useWording();
  const { say } = wording;
  const trail = datasetTrail(wording, useDataset(job.datasetId).data);
  if (job.batchId) trail.push({ to: `/batches/${job.batchId}`, label: say("terms.comparison") });
  if (job.basedOn) trail.push({ to: `/jobs/${job.basedOn}`, label: say("planner.job.earlierPlan") });
  const name = jobName(wording, job);
  const about = [
    job.basedOn && say("terms.replan"),
    job.changes.length > 0 && say("planner.job.changes", { count: job.changes.length }),
    job.name && wording.dateTime(job.createdAt),
  ];
  return (
    <>
      <PageHeading
        title={name}
        trail={trail}
        lead={
          <output>
            <StatusBadge status={statusOf(job)} /> {about.filter(Boolean).join(" · ")}
          </output>
        }
        actions={isFinished(job.status) && <JobActions job={job} name={name} />}
      />
      <JobBody job={job} />
    </>
  );
}

export function JobPage(): ReactNode {
  return <Loaded query={useJob(useParams().id!)}>{(job) => <JobView job={job} />}</Loaded>;
}
