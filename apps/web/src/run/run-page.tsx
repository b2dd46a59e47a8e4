import type { AnyDataset, AnyJob, AnySettings, AnyChange, AnyDocuments, JobRequestOf } from "@leaveplan/domain";
import { useState, type ReactNode } from "react";
import { useParams, useSearchParams } from "react-router";
import { useCreate } from "../api/actions.ts";
import { useDataset, useJob } from "../api/queries.ts";
import { datasetTrail } from "../data/dataset-trail.ts";
import { useWording } from "../i18n/language.tsx";
import { pageModelOf } from "../models.ts";
import { ChangeList } from "../job/change-list.tsx";
import { useYears } from "../years/surroundings.tsx";
import { NameField } from "../ui/name-field.tsx";
import { Form } from "../ui/form.tsx";
import { Card, PageHeading } from "../ui/page.tsx";
import { ErrorNotice, Loaded } from "../ui/request-state.tsx";

function RunForm({
  dataset,
  earlier,
  proposed,
}: {
  dataset: AnyDataset;
  earlier?: AnyJob;
  proposed?: AnySettings;
}): ReactNode {
  const wording = useWording();
  const { say } = wording;
  const [name, setName] = useState("");
  const [settings, setSettings] = useState<AnySettings>(earlier?.settings ?? proposed ?? {});
  const [changes, setChanges] = useState<AnyChange[]>(earlier?.changes ?? []);
  const {
    settings: form,
    changes: { describe },
  } = pageModelOf(dataset);
  const kept = changes.filter((change) => earlier?.changes.some((one) => one === change));
  const creation = useCreate<JobRequestOf<AnyDocuments>>("jobs");
  const start = (): void =>
    creation.mutate({
      datasetId: dataset.id,
      name: name.trim() || undefined,
      settings,
      changes,
      basedOn: earlier?.basedOn ?? undefined,
    });
  return (
    <Form className="stack narrow" onSubmit={start}>
      <PageHeading
        title={say("planner.dataset.makePlan")}
        trail={datasetTrail(wording, dataset)}
        lead={say("planner.run.lead")}
      />
      {kept.length > 0 && (
        <Card title={say("planner.run.keptChanges")}>
          <ChangeList<AnyChange> changes={kept} describe={describe} />
        </Card>
      )}
      <div className="card">
        <NameField label={say("terms.fullName")} hint={say("planner.optional")} value={name} onChange={setName} />
        <form.Fields
          summary={dataset.summary}
          settings={settings}
          onChange={setSettings}
          run={{ changes, onChange: setChanges }}
        />
      </div>
      <ErrorNotice error={creation.error} />
      <div className="actions">
        <button className="primary" disabled={creation.isPending}>
          {say("planner.run.start")}
        </button>
      </div>
    </Form>
  );
}

function RerunForm({ dataset, jobId }: { dataset: AnyDataset; jobId: string }): ReactNode {
  return <Loaded query={useJob(jobId)}>{(job) => <RunForm dataset={dataset} earlier={job} />}</Loaded>;
}

/** With `?from=JOB`, it starts from that job's settings and keeps its changes. */
/** For a leave year's wishes it proposes the fair draw, which is what staff were told of. */
function FirstRunForm({ dataset }: { dataset: AnyDataset }): ReactNode {
  return (
    <Loaded query={useYears()}>
      {(years) => {
        const year = years.find(({ snapshotId, state }) => snapshotId === dataset.id && state !== "published");
        return <RunForm key={year?.id} dataset={dataset} proposed={year && { method: "fair", draw: year.draw }} />;
      }}
    </Loaded>
  );
}

export function RunPage(): ReactNode {
  const dataset = useDataset(useParams().id!);
  const jobId = useSearchParams()[0].get("from");
  return (
    <Loaded query={dataset}>
      {(data) => (jobId ? <RerunForm dataset={data} jobId={jobId} /> : <FirstRunForm dataset={data} />)}
    </Loaded>
  );
}
