import type { ComparisonRow, Job } from "@leaveplan/domain";
import { Star } from "lucide-react";
import type { ReactNode } from "react";
import { Link } from "react-router";
import { useWording } from "../i18n/language.tsx";
import { describeChange } from "../phrases/changes.ts";
import { gapPercent } from "../phrases/figures.ts";
import { jobName, shortList } from "../phrases/names.ts";
import { jobText } from "../text/job.ts";
import { planText } from "../text/plan.ts";
import { runText } from "../text/settings.ts";
import { batchText } from "../text/what-if.ts";
import { Card, Legend, Scroller } from "../ui/page.tsx";
import { StatusBadge, statusOf } from "../ui/status-badge.tsx";

/** Row by row, `rows` compares `jobs`. */
export interface ComparisonProps {
  jobs: Job[];
  rows: ComparisonRow[];
}

const COUNTS = ["leaveHours", "granted", "uncoveredHours"] as const;
const HEADINGS = [runText.coverageShare, planText.leaveHours, planText.granted, batchText.uncovered, jobText.gap];

function ScenarioRow({ job, row, position }: { job: Job; row: ComparisonRow; position: number }): ReactNode {
  const wording = useWording();
  const { figures, difference, unbeaten } = row;
  const changes = job.changes.map((change) => describeChange(wording, change));
  const badge = <StatusBadge status={statusOf(job)} />;
  return (
    <tr>
      <th scope="row" className="numbered">
        <span className="hint">{position}</span>
        <Link to={`/jobs/${job.id}`}>{jobName(wording, job)}</Link>{" "}
        {unbeaten && <Star className="star" aria-hidden={false} aria-label={wording.say(batchText.unbeaten)} />}
        {figures && job.status !== "succeeded" && badge}
        {changes.length > 0 && <p className="hint">{shortList(wording, changes)}</p>}
      </th>
      {figures ? (
        <>
          <td>{wording.percent(figures.coverage, 2)}</td>
          {COUNTS.map((count) => (
            <td key={count}>
              {wording.number(figures[count])}
              {difference && difference[count] !== 0 && <p className="hint">{wording.signed(difference[count])}</p>}
            </td>
          ))}
          <td>≤&nbsp;{gapPercent(wording, figures.gap)}</td>
        </>
      ) : (
        <td colSpan={HEADINGS.length}>{badge}</td>
      )}
    </tr>
  );
}

export function ComparisonTable({ jobs, rows }: ComparisonProps): ReactNode {
  const { say } = useWording();
  return (
    <Card title={say(batchText.table)} lead={say(batchText.tableLead)}>
      <Scroller label={say(batchText.table)}>
        <table className="table">
          <thead>
            <tr>
              {[batchText.scenario, ...HEADINGS].map((heading) => (
                <th key={heading.en} scope="col">
                  {say(heading)}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {jobs.map((job, index) => (
              <ScenarioRow key={job.id} job={job} row={rows[index]} position={index + 1} />
            ))}
          </tbody>
        </table>
      </Scroller>
      {rows.some(({ unbeaten }) => unbeaten) && (
        <Legend entries={[[<Star key="star" className="star" />, say(batchText.unbeatenHint)]]} />
      )}
    </Card>
  );
}
