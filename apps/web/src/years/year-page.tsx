import type { LeaveYear } from "@leaveplan/domain/leave-year";
import type { ReactNode } from "react";
import { NavLink, useParams } from "react-router";
import { useWording } from "../i18n/language.tsx";
import { useRead, yearPath } from "../staff/context.tsx";
import { PageHeading } from "../ui/page.tsx";
import { Loaded } from "../ui/request-state.tsx";
import { Log } from "./log.tsx";
import { Overview } from "./overview.tsx";
import { Setup } from "./setup.tsx";
import { Slips } from "./slips.tsx";
import { StaffView } from "./staff-view.tsx";

const VIEWS = { overview: Overview, staff: StaffView, setup: Setup, slips: Slips, log: Log };
const REFRESH_MS = 15_000;

export function YearPage(): ReactNode {
  const { say, write } = useWording();
  const { id, view = "overview" } = useParams();
  const View = Object.hasOwn(VIEWS, view) ? VIEWS[view as keyof typeof VIEWS] : Overview;
  return (
    <Loaded query={useRead<LeaveYear>(yearPath(id!), REFRESH_MS)}>
      {(year) => (
        <>
          <PageHeading
            title={year.name ?? write(year.period)}
            trail={[{ to: "/years", label: say("years.title") }]}
            lead={`${say(`years.state.${year.state}`)} · ${write(year.period)}`}
          />
          <nav className="tabs views" aria-label={say("planner.dated.plan.views")}>
            {(Object.keys(VIEWS) as (keyof typeof VIEWS)[]).map((name) => (
              <NavLink key={name} end to={`/years/${id}${name === "overview" ? "" : `/${name}`}`}>
                {say(`years.view.${name}`)}
              </NavLink>
            ))}
          </nav>
          <div className="stack staff">
            <View year={year} />
          </div>
        </>
      )}
    </Loaded>
  );
}
