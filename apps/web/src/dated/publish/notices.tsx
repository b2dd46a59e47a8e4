import { daysIn, type DatedRules, includesDay, overlaps, type Span } from "@leaveplan/domain/dated";
import { Printer } from "lucide-react";
import { useEffect, useMemo, useState, type ReactNode } from "react";
import { flushSync } from "react-dom";
import { useSearchParams } from "react-router";
import { useWording } from "../../i18n/language.tsx";
import { employeeName } from "../../phrases/names.ts";
import { type Option, SelectField } from "../../ui/fields.tsx";
import { NameField } from "../../ui/name-field.tsx";
import { Notice } from "../../ui/notice.tsx";
import { Table } from "../../ui/table.tsx";
import { useSetSearchParams } from "../../ui/use-search-param.ts";
import { leaveDaysOf, staffOf, type ShownYear } from "../editing/years.ts";
import { spanText } from "../phrases/dates.ts";
import type { SolvedProblem } from "../solved.ts";
import { teamOf } from "../timeline/rows.ts";
import { useOrganisation } from "./organisation.ts";

const SHOWN_ON_SCREEN = 5;

/** The first day after a leave on which they work. Undefined past the period, whose calendar is not known. */
export function dayBack({ person, leaves }: ShownYear, leave: Span): number | undefined {
  const away = [...leaves, ...person.absences];
  return daysIn({ start: leave.end + 1, end: person.calendar.period.end }).find(
    (day) => person.calendar.isScheduled(day) && !away.some((span) => includesDay(span, day)),
  );
}

interface LetterProps {
  year: ShownYear;
  organisation: string;
  counting: DatedRules["counting"];
}

function Letter({ year, organisation, counting }: LetterProps): ReactNode {
  const wording = useWording();
  const { say } = wording;
  const { employee, calendar, entitlement } = year.person;
  const { id, name, position, department } = employee;
  const leaves = year.leaves
    .filter((leave) => overlaps(leave, calendar.period))
    .sort((one, other) => one.start - other.start);
  const date = (day: number | undefined): string =>
    day === undefined ? "–" : spanText(wording, { start: day, end: day });
  const period = spanText(wording, calendar.period);
  return (
    <article className="card letter">
      {organisation && <p className="hint">{organisation}</p>}
      <h2>{say("planner.dated.notice.title")}</h2>
      <div>
        <strong>{employeeName(employee)}</strong>
        <p>{[name && name !== id && id, position, department].filter(Boolean).join(" · ")}</p>
      </div>
      <p>{say(leaves.length > 0 ? "planner.dated.notice.intro" : "planner.dated.notice.none", { period })}</p>
      {leaves.length > 0 && (
        <>
          <Table
            words
            headings={(["terms.start", "terms.end", "terms.days", "planner.dated.notice.back"] as const).map(
              (heading) => say(heading),
            )}
            rows={leaves.map((leave) => [
              date(leave.start),
              date(leave.end),
              calendar.sizeOf(leave),
              date(dayBack(year, leave)),
            ])}
          />
          <p>{say("planner.dated.notice.total", { days: leaveDaysOf(year), entitlement, counting })}</p>
        </>
      )}
      <div className="signatures">
        {(["planner.dated.notice.employer", "planner.dated.notice.received"] as const).map((signer) => (
          <div key={signer}>
            <p>{say(signer)}</p>
            <p className="hint">{say("planner.dated.notice.signature")}</p>
          </div>
        ))}
      </div>
    </article>
  );
}

/** True while the browser lays the page out for paper. */
function usePrinting(): boolean {
  const [isPrinting, setPrinting] = useState(false);
  useEffect(() => {
    const leaving = new AbortController();
    addEventListener("beforeprint", () => flushSync(() => setPrinting(true)), { signal: leaving.signal });
    addEventListener("afterprint", () => setPrinting(false), { signal: leaving.signal });
    return () => leaving.abort();
  }, []);
  return isPrinting;
}

/** For everyone, or with `?team=` or `?employee=` for some. */
export function Notices({ solved, hasEdits }: { solved: SolvedProblem; hasEdits: boolean }): ReactNode {
  const { say } = useWording();
  const { years, terms } = useMemo(() => staffOf(solved), [solved]);
  const [organisation, setOrganisation] = useOrganisation();
  const [params] = useSearchParams();
  const setParams = useSetSearchParams();
  const isPrinting = usePrinting();

  const team = params.get("team") ?? "";
  const one = years.find(({ person }) => person.employee.id === params.get("employee"));
  const chosen = one ? [one] : years.filter(({ person }) => !team || teamOf(person.employee) === team);
  const teams = [...new Set(years.map(({ person }) => teamOf(person.employee)))].filter(Boolean);
  const options: Option<number>[] = [
    [0, say("planner.dated.notice.everyone")],
    ...teams.map((name, index): Option<number> => [index + 1, name]),
    ...(one ? [[-1, employeeName(one.person.employee)] as const] : []),
  ];
  const shown = isPrinting ? chosen : chosen.slice(0, SHOWN_ON_SCREEN);
  return (
    <>
      {hasEdits && <Notice tone="warning" title={say("planner.dated.publish.pending")} />}
      <div className="narrow inline-fields">
        <SelectField
          label={say("planner.dated.notice.whom")}
          value={one ? -1 : teams.indexOf(team) + 1}
          options={options}
          onChange={(index) => setParams({ employee: "", team: teams[index - 1] ?? "" })}
        />
        <NameField label={say("planner.dated.publish.organisation")} value={organisation} onChange={setOrganisation} />
        <button type="button" className="primary" onClick={() => print()}>
          <Printer /> {say("planner.dated.notice.print", { count: chosen.length })}
        </button>
      </div>
      <div className="narrow stack letters">
        {shown.map((year) => (
          <Letter key={year.person.index} year={year} organisation={organisation} counting={terms.rules.counting} />
        ))}
        {chosen.length > shown.length && (
          <p className="hint">{say("planner.dated.notice.onlyInPrint", { count: chosen.length - shown.length })}</p>
        )}
      </div>
    </>
  );
}
