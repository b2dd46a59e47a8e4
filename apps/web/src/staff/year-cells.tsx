import { MONTHS, nextMonth, type FixedLeave, type MonthRules, type RequestOutcome } from "@leaveplan/domain";
import { Ban, Check, Contrast, Pin, X } from "lucide-react";
import type { ReactNode } from "react";
import { useWording } from "../i18n/language.tsx";
import { keysOf } from "../lists.ts";
import { outcomeText, yearText } from "../text/staff.ts";
import { Legend } from "../ui/page.tsx";
import type { Edit } from "./edits.ts";
import type { EmployeeYear } from "./roster.ts";

const OUTCOME_ICONS = { granted: Check, matched: Contrast, declined: X };

export function isSameLeave(first: FixedLeave, second: FixedLeave): boolean {
  return first.month === second.month && first.hours === second.hours && first.carryHours === second.carryHours;
}

export function OutcomeIcon({ outcome }: Pick<RequestOutcome, "outcome">): ReactNode {
  const Icon = OUTCOME_ICONS[outcome];
  return <Icon className={outcome} strokeWidth={3} />;
}

export function MonthHeadings({ months }: { months: MonthRules[] }): ReactNode {
  const { say, shortMonth } = useWording();
  return MONTHS.map((month) => (
    <th key={month} scope="col" className="month">
      {shortMonth(month)}
      {months[month - 1].peak && (
        <span className="peak" title={say(yearText.peak)}>
          ★
        </span>
      )}
    </th>
  ));
}

const Unseen = ({ children }: { children: string }): ReactNode => <span className="unseen"> {children} </span>;

function MonthCell({ year, edit, month }: { year: EmployeeYear; edit: Edit; month: number }): ReactNode {
  const { say } = useWording();
  const leave = year.leaves.find((candidate) => candidate.month === month);
  const carry = year.leaves.find((candidate) => nextMonth(candidate.month) === month)?.carryHours ?? 0;
  const request = year.requests.find((candidate) => candidate.month === month);
  const isFixed = edit.fixedLeaves.some((fixed) => fixed.month === month);
  const isBarred = edit.blockedMonths.includes(month) || year.frozenMonths.includes(month);
  const marks = (
    <>
      {isFixed && <Pin />}
      {isFixed && <Unseen>{say(yearText.fixed)}</Unseen>}
      {isBarred && <Ban />}
      {isBarred && <Unseen>{say(yearText.blocked)}</Unseen>}
    </>
  );

  let bar = <span className="bar">{marks}</span>;
  if (leave) {
    bar = (
      <span className={leave.carryHours > 0 ? "bar leave goes-on" : "bar leave"}>
        {marks}
        <Unseen>{say(yearText.leave)}</Unseen>
        {leave.hours}
      </span>
    );
  } else if (carry > 0) {
    bar = (
      <span className="bar carry">
        {marks}
        <Unseen>{say(yearText.carry)}</Unseen>+{carry}
      </span>
    );
  } else if (year.move?.from.includes(month)) {
    bar = (
      <span className="bar former">
        {marks}
        <Unseen>{say(yearText.wasHere)}</Unseen>
      </span>
    );
  }

  return (
    <td className="month">
      {bar}
      {request && (
        <span className={`request ${request.outcome}`} title={say(outcomeText[request.outcome])}>
          <OutcomeIcon outcome={request.outcome} />
          <Unseen>{say(outcomeText[request.outcome])}</Unseen>
          <span className="asked">{request.hours}</span>
        </span>
      )}
    </td>
  );
}

export function MonthCells({ year, edit }: { year: EmployeeYear; edit: Edit }): ReactNode {
  return MONTHS.map((month) => <MonthCell key={month} year={year} edit={edit} month={month} />);
}

export function YearLegend({ isReplan }: { isReplan: boolean }): ReactNode {
  const { say } = useWording();
  const sample = (kind: string, text?: string): ReactNode => <span className={`bar ${kind}`}>{text}</span>;
  const entries: [ReactNode, string][] = [
    [sample("leave", "40"), say(yearText.leave)],
    [sample("carry", "+8"), say(yearText.carry)],
    ...keysOf(outcomeText).map((outcome): [ReactNode, string] => [
      <OutcomeIcon key={outcome} outcome={outcome} />,
      say(outcomeText[outcome]),
    ]),
    [<Pin key="fixed" />, say(yearText.fixed)],
    [<Ban key="blocked" />, say(yearText.blocked)],
    [
      <span key="peak" className="peak">
        ★
      </span>,
      say(yearText.peak),
    ],
  ];
  if (isReplan) entries.push([sample("former"), say(yearText.wasHere)]);
  return <Legend entries={entries} />;
}
