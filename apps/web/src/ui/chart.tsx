import type { ReactElement, ReactNode } from "react";
import { CartesianGrid, ResponsiveContainer } from "recharts";
import { Legend } from "./page.tsx";

export const COLOURS = { main: "var(--accent)", soft: "var(--accent-soft)", contrast: "var(--amber)" };
export const AXIS = { tickLine: false, axisLine: false, tick: { fill: "var(--muted)", fontSize: 12 } };
export const STILL = { isAnimationActive: false };
export const MARGIN = { top: 12, right: 16, bottom: 0, left: 0 };

export const Grid = (): ReactNode => <CartesianGrid vertical={false} syncWithTicks stroke="var(--line)" />;

interface ChartProps {
  /** Each series' key, as a class of `.swatch`, and its name. */
  series?: [swatch: string, name: string][];
  children: ReactElement;
}

export function Chart({ series, children }: ChartProps): ReactNode {
  return (
    <div className="chart">
      <ResponsiveContainer height={250}>{children}</ResponsiveContainer>
      {series && (
        <Legend entries={series.map(([swatch, name]) => [<i key={name} className={`swatch ${swatch}`} />, name])} />
      )}
    </div>
  );
}
