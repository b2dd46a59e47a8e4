import { type AnyDataset, type AnyDocuments, type AnyProblem, type BatchRequestOf, LIMITS } from "@leaveplan/domain";
import type { ReactNode } from "react";
import { useParams } from "react-router";
import { useCreate } from "../api/actions.ts";
import { useDataset, useProblem } from "../api/queries.ts";
import { datasetTrail } from "../data/dataset-trail.ts";
import { useWording } from "../i18n/language.tsx";
import { pageModelOf } from "../models.ts";
import { useStoredState } from "../storage.ts";
import { Choice, TextField } from "../ui/fields.tsx";
import { NameField } from "../ui/name-field.tsx";
import { Disclosure, Form } from "../ui/form.tsx";
import { Notice } from "../ui/notice.tsx";
import { PageHeading } from "../ui/page.tsx";
import { ErrorNotice, Loaded } from "../ui/request-state.tsx";
import { batchSpec, countPlans, emptyDraft, tonight, type Draft } from "./draft.ts";
import { ScenarioList } from "./scenario-list.tsx";
import { SweepList } from "./sweep-list.tsx";

function StartTime({ value, onChange }: { value: string | null; onChange(value: string | null): void }): ReactNode {
  const { say } = useWording();
  return (
    <fieldset className="choices">
      <legend>{say("planner.whatIf.when")}</legend>
      <Choice group="start" label={say("terms.after")} value={value === null} onChange={() => onChange(null)} />
      <Choice
        group="start"
        label={say("planner.whatIf.tonight")}
        hint={say("planner.whatIf.tonightHint")}
        value={value !== null}
        onChange={() => onChange(tonight(new Date()))}
      />
      {value !== null && (
        <TextField
          type="datetime-local"
          required
          label={say("planner.whatIf.startAt")}
          value={value}
          onChange={onChange}
        />
      )}
    </fieldset>
  );
}

function WhatIfForm({ dataset, problem }: { dataset: AnyDataset; problem: AnyProblem }): ReactNode {
  const wording = useWording();
  const { say } = wording;
  const blank = (): Draft => emptyDraft(say("planner.whatIf.baseline"));
  const [draft, setDraft] = useStoredState("tab", `what-if.${dataset.id}`, blank);
  const set = (changes: Partial<Draft>): void => setDraft({ ...draft, ...changes });
  const creation = useCreate<BatchRequestOf<AnyDocuments>>("batches");

  const { summary } = dataset;
  const { numbers, resolve, Fields } = pageModelOf(dataset).settings;
  const settings = resolve(draft.settings, summary);
  const count = countPlans(draft);
  const isTooMany = count > LIMITS.jobsPerBatch;
  return (
    <Form className="stack narrow" onSubmit={() => creation.mutate({ ...batchSpec(draft), datasetId: dataset.id })}>
      <PageHeading
        title={say("planner.whatIf.title")}
        trail={datasetTrail(wording, dataset)}
        lead={say("planner.whatIf.lead")}
      />
      <ScenarioList
        baseline={{ summary, problem, settings }}
        scenarios={draft.scenarios}
        onChange={(scenarios) => set({ scenarios })}
      />
      <SweepList
        hasDemand={summary.qualifications > 0}
        numbers={numbers}
        settings={settings}
        sweeps={draft.sweeps}
        onChange={(sweeps) => set({ sweeps })}
      />
      <div className="card">
        <NameField
          label={say("terms.fullName")}
          hint={say("planner.optional")}
          value={draft.name}
          onChange={(name) => set({ name })}
        />
        <StartTime value={draft.startAt} onChange={(startAt) => set({ startAt })} />
        <Disclosure title={say("planner.whatIf.shared")}>
          <Fields summary={summary} settings={draft.settings} onChange={(next) => set({ settings: next })} />
        </Disclosure>
      </div>
      {isTooMany && (
        <Notice tone="error" title={say("planner.whatIf.tooMany", { count, limit: LIMITS.jobsPerBatch })} />
      )}
      <ErrorNotice error={creation.error} />
      <div className="actions">
        <button className="primary" disabled={isTooMany || creation.isPending}>
          {say(draft.startAt === null ? "planner.whatIf.run" : "planner.whatIf.schedule")}
        </button>
        <output className="hint grow">
          {say("planner.whatIf.size", { count, duration: wording.duration(count * settings.timeLimitSeconds) })}
        </output>
        <button type="button" className="quiet" onClick={() => setDraft(blank())}>
          {say("planner.whatIf.startOver")}
        </button>
      </div>
    </Form>
  );
}

export function WhatIfPage(): ReactNode {
  const id = useParams().id!;
  const dataset = useDataset(id);
  const problem = useProblem<AnyDocuments>(id);
  return (
    <Loaded query={dataset}>
      {(data) => <Loaded query={problem}>{(whole) => <WhatIfForm dataset={data} problem={whole} />}</Loaded>}
    </Loaded>
  );
}
