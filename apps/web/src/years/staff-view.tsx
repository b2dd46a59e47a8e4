import type { EmployeePatch, Erasure, LeaveYear, Link as PersonalLink, StaffFile } from "@leaveplan/domain/leave-year";
import { ChevronLeft } from "lucide-react";
import { useMutation } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import { useSearchParams } from "react-router";
import { DateField } from "../dated/date-fields.tsx";
import { useWording } from "../i18n/language.tsx";
import { employeePath, useCall, useRead, useSend } from "../staff/context.tsx";
import { Person } from "../staff/person.tsx";
import { People } from "../staff/team/people.tsx";
import { RemoveButton } from "../ui/buttons.tsx";
import { TextField } from "../ui/fields.tsx";
import { Form } from "../ui/form.tsx";
import { Notice } from "../ui/notice.tsx";
import { Card } from "../ui/page.tsx";
import { ErrorNotice } from "../ui/request-state.tsx";
import { Confirm } from "./confirm.tsx";
import { idsIn } from "./surroundings.tsx";

/** Only what is edited is sent, so that nobody else's change to another field is undone. */
function Facts({ path, file }: { path: string; file: StaffFile }): ReactNode {
  const { say, write } = useWording();
  const [patch, setPatch] = useState<EmployeePatch>({});
  const [manages, setManages] = useState<string>();
  const [absentFrom, setAbsentFrom] = useState<string>();
  const [absentTo, setAbsentTo] = useState<string>();
  const saving = useSend<StaffFile, EmployeePatch>("PATCH", path);
  const shown = { ...file.employee, annualLeaveDays: file.balance.entitlement, ...patch };
  const absences = shown.absences ?? [];
  const set = (changed: EmployeePatch): void => (setPatch({ ...patch, ...changed }), saving.reset());

  function save(): void {
    const [start, end] = [absentFrom ?? absentTo, absentTo ?? absentFrom];
    const typed = {
      ...(start && end && { absences: [...absences, { start, end }] }),
      ...(manages !== undefined && { manages: idsIn(manages) }),
    };
    saving.mutate(
      { ...patch, ...typed },
      { onSuccess: () => (setPatch({}), setManages(undefined), setAbsentFrom(undefined), setAbsentTo(undefined)) },
    );
  }

  return (
    <Form onSubmit={save}>
      <div className="columns">
        <TextField
          label={say("years.person.email")}
          value={shown.email ?? ""}
          onChange={(email) => set({ email: email || null })}
        />
        <TextField
          label={say("years.person.manages")}
          value={manages ?? file.employee.manages.join(", ")}
          onChange={setManages}
        />
        <TextField
          label={say("years.person.entitlement")}
          type="number"
          min={0}
          value={String(shown.annualLeaveDays ?? "")}
          onChange={(days) => set({ annualLeaveDays: days === "" ? null : Number(days) })}
        />
        <DateField
          label={say("years.person.employedUntil")}
          value={shown.employed?.end}
          onChange={(end) => set({ employed: { ...shown.employed, end } })}
        />
        <DateField label={say("years.person.absentFrom")} value={absentFrom} onChange={setAbsentFrom} />
        <DateField label={say("years.step.releaseTo")} value={absentTo} onChange={setAbsentTo} />
      </div>
      <ul className="rows" aria-label={say("years.person.absences")}>
        {absences.map((dates, index) => (
          <li key={index}>
            <span className="row-text">
              {say("staff.manager.bar.absences")}: {write(dates)}
            </span>
            <RemoveButton
              label={say("years.person.removeAbsence", { dates })}
              onClick={() => set({ absences: absences.toSpliced(index, 1) })}
            />
          </li>
        ))}
      </ul>
      <ErrorNotice error={saving.error} />
      <div className="actions">
        <button className="primary" disabled={saving.isPending}>
          {say("years.settings.save")}
        </button>
        <output className="is-good">{saving.isSuccess && say("years.settings.saved")}</output>
      </div>
    </Form>
  );
}

function FactsAndAccess({ path, onErased }: { path: string; onErased(erasure: Erasure): void }): ReactNode {
  const { say } = useWording();
  const call = useCall();
  const file = useRead<StaffFile>(path).data;
  const linking = useSend<PersonalLink>("POST", `${path}/link`);
  const revoking = useSend("DELETE", `${path}/link`);
  const erasing = useMutation({ mutationFn: () => call<Erasure>("DELETE", path), onSuccess: onErased });
  if (!file) return null;
  return (
    <Card title={say("years.person.title")}>
      <div className="stack">
        <Facts path={path} file={file} />
        <div className="actions">
          <button type="button" onClick={() => (linking.mutate(), revoking.reset())}>
            {say("years.person.link")}
          </button>
          <button type="button" onClick={() => (revoking.mutate(), linking.reset())}>
            {say("years.person.revoke")}
          </button>
          <Confirm
            label={say("years.person.erase")}
            warning={say("years.person.eraseLead")}
            confirm={say("years.person.eraseConfirm")}
            request={erasing}
            onConfirm={erasing.mutate}
          />
        </div>
        {linking.data && (
          <a href={linking.data.url} target="_blank" rel="noreferrer">
            {linking.data.url}
          </a>
        )}
        {revoking.isSuccess && <Notice tone="good" title={say("years.person.revoked")} />}
        <ErrorNotice error={linking.error ?? revoking.error} />
      </div>
    </Card>
  );
}

export function StaffView({ year }: { year: LeaveYear }): ReactNode {
  const { say } = useWording();
  const [query, setQuery] = useSearchParams();
  const [erasure, setErasure] = useState<Erasure>();
  const employeeId = query.get("employee");
  if (employeeId === null) {
    const datasets = erasure?.otherDatasets.map(({ id, name }) => name ?? id);
    return (
      <>
        {datasets && <Notice tone="good" title={say("years.person.erased", { datasets })} />}
        <People year={year} onOpen={(employee) => (setQuery({ employee }), setErasure(undefined), scrollTo(0, 0))} />
      </>
    );
  }
  return (
    <div key={employeeId} className="stack narrow">
      <div className="actions">
        <button type="button" onClick={() => setQuery({})}>
          <ChevronLeft /> {say("staff.back")}
        </button>
      </div>
      <Person year={year} employeeId={employeeId} isSelf={false} />
      <FactsAndAccess path={employeePath(year.id, employeeId)} onErased={(done) => (setErasure(done), setQuery({}))} />
    </div>
  );
}
