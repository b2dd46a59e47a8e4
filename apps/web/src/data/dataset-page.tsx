import type { AnyDataset } from "@leaveplan/domain";
import { warningMessage } from "@leaveplan/domain/messages";
import type { ReactNode } from "react";
import { Link, useParams } from "react-router";
import { useDataset, useSingleJobs } from "../api/queries.ts";
import { useWording } from "../i18n/language.tsx";
import { pageModelOf } from "../models.ts";
import { JobList } from "../job/job-list.tsx";
import { datasetName } from "../phrases/names.ts";
import { DeleteButton } from "../ui/buttons.tsx";
import { FaultList } from "../ui/faults.tsx";
import { Disclosure } from "../ui/form.tsx";
import { Notice } from "../ui/notice.tsx";
import { Card, Figures, PageHeading } from "../ui/page.tsx";
import { Loaded } from "../ui/request-state.tsx";

const MAY_BE_MISREAD = ["ignoredInput", "assumption"];

function Warnings({ dataset }: { dataset: AnyDataset }): ReactNode {
  const { warnings } = dataset;
  const { describeOccurrence } = pageModelOf(dataset).data;
  const wording = useWording();
  const { say } = wording;
  if (warnings.length === 0) return <Notice tone="good" title={say("planner.dataset.noWarnings")} />;
  return (
    <Card title={say("planner.dataset.warnings")} lead={say("planner.dataset.warningsLead")}>
      <div className="warnings">
        {warnings.map(({ kind, count, first }, index) => (
          <Disclosure
            key={index}
            title={wording.tell(warningMessage(warnings[index]))}
            startsOpen={MAY_BE_MISREAD.includes(kind)}
          >
            <FaultList
              faults={first as Parameters<typeof describeOccurrence>[1][]}
              describe={(occurrence) => describeOccurrence(kind, occurrence)}
            />
            {count > first.length && <p className="hint">{say("page.andMore", { count: count - first.length })}</p>}
          </Disclosure>
        ))}
      </div>
    </Card>
  );
}

function DatasetView({ dataset }: { dataset: AnyDataset }): ReactNode {
  const wording = useWording();
  const { say } = wording;
  const { id, summary } = dataset;
  const name = datasetName(wording, dataset);
  const jobs = useSingleJobs({ datasetId: id });
  const { figures, Views } = pageModelOf(dataset).data;
  return (
    <>
      <PageHeading
        title={name}
        trail={[{ to: "/", label: say("planner.data") }]}
        lead={say("planner.dataset.uploaded", { date: wording.dateTime(dataset.createdAt) })}
        actions={
          <>
            <Link className="button primary" to={`/datasets/${id}/plan`}>
              {say("planner.dataset.makePlan")}
            </Link>
            <Link className="button" to={`/datasets/${id}/what-if`}>
              {say("planner.dataset.tryWhatIfs")}
            </Link>
            {summary.kind === "dated" && (
              <Link className="button" to={`/datasets/${id}/collect`}>
                {say("years.open.title")}
              </Link>
            )}
            <DeleteButton collection="datasets" id={id} name={name} warning={say("planner.dataset.deleteWarning")} />
          </>
        }
      />
      <Figures figures={figures(wording, summary)} />
      <Warnings dataset={dataset} />
      <Views dataset={dataset} />
      {Boolean(jobs.data?.length) && (
        <Card title={say("planner.dataset.plans")}>
          <JobList query={jobs} empty={null} />
        </Card>
      )}
    </>
  );
}

export function DatasetPage(): ReactNode {
  const dataset = useDataset(useParams().id!);
  return <Loaded query={dataset}>{(data) => <DatasetView dataset={data} />}</Loaded>;
}
