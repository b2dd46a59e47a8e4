import { Circle, Star } from "lucide-react";
import type { ReactNode } from "react";
import { LabelList, Scatter, ScatterChart, Tooltip, XAxis, YAxis, ZAxis } from "recharts";
import { useWording } from "../i18n/language.tsx";
import { coveragePercent, coveredShare } from "../phrases/figures.ts";
import { jobName } from "../phrases/names.ts";
import { planText } from "../text/plan.ts";
import { batchText } from "../text/what-if.ts";
import { AXIS, Chart, COLOURS, Grid, MARGIN, STILL } from "../ui/chart.tsx";
import { Card, Legend } from "../ui/page.tsx";
import type { ComparisonProps } from "./comparison-table.tsx";

const MOST_LABELS = 30;
const PADDING_PIXELS = 18;
const MARK_AREA = 90;

interface Mark {
  label: string;
  name: string;
  covered: number;
  leaveHours: number;
  granted: number;
  unbeaten: boolean;
}

function MarkTip({ mark }: { mark: Mark | undefined }): ReactNode {
  const wording = useWording();
  const { say, number } = wording;
  if (!mark) return null;
  return (
    <div className="chart-tip">
      <strong>{mark.name}</strong>
      <p>{`${say(planText.covered)}: ${coveragePercent(wording, mark.covered)}`}</p>
      <p>{`${say(planText.leaveHours)}: ${number(mark.leaveHours)}`}</p>
      <p>{`${say(planText.granted)}: ${number(mark.granted)}`}</p>
    </div>
  );
}

function TradeOff({ marks, measure }: { marks: Mark[]; measure: "leaveHours" | "granted" }): ReactNode {
  const { say, number, percent } = useWording();
  const labels = marks.length <= MOST_LABELS && <LabelList dataKey="label" position="top" {...AXIS.tick} />;
  const lowest = Math.min(...marks.map(({ covered }) => covered));
  return (
    <div>
      <h3>{say(planText[measure])}</h3>
      <Chart>
        <ScatterChart margin={MARGIN} aria-label={say(planText[measure])}>
          <Grid />
          <XAxis
            {...AXIS}
            type="number"
            dataKey="covered"
            domain={[Math.min(0.99, Math.floor(lowest * 100) / 100), 1]}
            padding={{ left: PADDING_PIXELS, right: PADDING_PIXELS }}
            tickFormatter={(share) => percent(share, 2)}
            height={46}
            label={{ value: say(planText.covered), position: "insideBottom", ...AXIS.tick }}
          />
          <YAxis
            {...AXIS}
            type="number"
            dataKey={measure}
            width="auto"
            domain={["auto", "auto"]}
            allowDecimals={false}
            padding={{ top: PADDING_PIXELS }}
            tickFormatter={(value) => number(value)}
          />
          <ZAxis range={[MARK_AREA, MARK_AREA]} />
          <Tooltip {...STILL} cursor={false} content={({ payload }) => <MarkTip mark={payload[0]?.payload} />} />
          <Scatter {...STILL} data={marks.filter(({ unbeaten }) => !unbeaten)} fill="none" stroke="var(--muted)">
            {labels}
          </Scatter>
          <Scatter {...STILL} data={marks.filter(({ unbeaten }) => unbeaten)} shape="star" fill={COLOURS.main}>
            {labels}
          </Scatter>
        </ScatterChart>
      </Chart>
    </div>
  );
}

/** Plans that land on one spot share a label, which would otherwise be printed over itself. */
function withSharedLabels(marks: Mark[], measure: "leaveHours" | "granted"): Mark[] {
  const spotOf = (mark: Mark): string => `${mark.covered.toFixed(4)} ${mark[measure]}`;
  const spots = new Map<string, Mark[]>();
  for (const mark of marks) spots.set(spotOf(mark), [...(spots.get(spotOf(mark)) ?? []), mark]);
  return [...spots.values()].flatMap((together) =>
    together.map((mark, index) => ({ ...mark, label: index > 0 ? "" : together.map(({ label }) => label).join(",") })),
  );
}

export function TradeOffCharts({ jobs, rows }: ComparisonProps): ReactNode {
  const wording = useWording();
  const { say } = wording;
  const marks = jobs.flatMap((job, index): Mark[] => {
    if (!job.summary) return [];
    const { totals } = job.summary;
    const [label, name] = [String(index + 1), jobName(wording, job)];
    const { leaveHours, granted } = totals;
    return [{ label, name, covered: coveredShare(totals), leaveHours, granted, unbeaten: rows[index].unbeaten }];
  });
  return (
    <Card title={say(batchText.chart)} lead={say(batchText.chartLead)}>
      <div className="columns">
        {(["leaveHours", "granted"] as const).map((measure) => (
          <TradeOff key={measure} marks={withSharedLabels(marks, measure)} measure={measure} />
        ))}
      </div>
      <Legend
        entries={[
          [<Star key="star" className="star" />, say(batchText.unbeaten)],
          [<Circle key="circle" />, say(batchText.beaten)],
        ]}
      />
    </Card>
  );
}
