import type { DatedJob } from "@leaveplan/domain/dated";
import { Printer, Share } from "lucide-react";
import { useState, type ReactNode } from "react";
import { Link } from "react-router";
import { v1 } from "../../api/http.ts";
import { useWording } from "../../i18n/language.tsx";
import { useStoredState } from "../../storage.ts";
import { DownloadButton } from "../../ui/buttons.tsx";
import { Dialog } from "../../ui/dialog.tsx";
import { NameField } from "../../ui/name-field.tsx";
import { Notice } from "../../ui/notice.tsx";
import { useSteps } from "../editing/edits.ts";
import { useOrganisation } from "./organisation.ts";

const FILES = { workbook: "xlsx", calendar: "ics", list: "csv" };

interface PublishProps {
  job: DatedJob;
  name: string;
}

function Exports({ job: { id }, name, onClose }: PublishProps & { onClose(): void }): ReactNode {
  const { say, language } = useWording();
  const [steps] = useSteps(id);
  const [organisation, setOrganisation] = useOrganisation();
  const [calendarName, setCalendarName] = useStoredState("device", "calendarName", () => "");
  const ofCalendar = calendarName.trim() && `&${new URLSearchParams({ calendarName: calendarName.trim() })}`;
  const named = organisation.trim() && `?${new URLSearchParams({ organisation: organisation.trim() })}`;
  return (
    <Dialog variant="prompt" title={say("planner.dated.publish.title")} dismiss={say("page.close")} onClose={onClose}>
      {steps.length > 0 && <Notice tone="warning" title={say("planner.dated.publish.pending")} />}
      {(["workbook", "calendar", "list"] as const).map((file) => (
        <div key={file} className="offer">
          <DownloadButton
            path={v1`/jobs/${id}/plan.${FILES[file]}?language=${language}` + (file === "calendar" ? ofCalendar : "")}
            fileName={`${name}.${FILES[file]}`}
            label={say(`planner.dated.publish.${file}`)}
          />
          <p className="hint">{say(`planner.dated.publish.${file}Hint`)}</p>
          {file === "calendar" && (
            <NameField
              label={say("planner.dated.publish.calendarName")}
              hint={say("planner.dated.publish.calendarNameHint")}
              value={calendarName}
              onChange={setCalendarName}
            />
          )}
        </div>
      ))}
      <div className="offer">
        <Link className="button" to={`/jobs/${id}/notices`} onClick={onClose}>
          <Printer /> {say("planner.dated.notice.open")}
        </Link>
        <p className="hint">{say("planner.dated.publish.noticesHint")}</p>
      </div>
      <div className="offer">
        <DownloadButton
          path={v1`/jobs/${id}/t7.xlsx` + named}
          fileName={`${name} T-7.xlsx`}
          label={say("planner.dated.publish.form")}
        />
        <p className="hint">{say("planner.dated.publish.formHint")}</p>
        <NameField label={say("planner.dated.publish.organisation")} value={organisation} onChange={setOrganisation} />
      </div>
    </Dialog>
  );
}

export function Publish({ job, name }: PublishProps): ReactNode {
  const { say } = useWording();
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <button type="button" className="primary" onClick={() => setOpen(true)}>
        <Share /> {say("planner.dated.publish.publish")}
      </button>
      {isOpen && <Exports job={job} name={name} onClose={() => setOpen(false)} />}
    </>
  );
}
