import type { ReactNode } from "react";
import { Link, Route, Routes, useLocation } from "react-router";
import { useSession } from "../api/session.ts";
import { StartPage } from "../data/start-page.tsx";
import { useWording } from "../i18n/language.tsx";
import { JobsPage } from "../job/job-list.tsx";
import { onDemand } from "../ui/on-demand.tsx";
import { PageHeading } from "../ui/page.tsx";
import { CrashBoundary } from "./crash-boundary.tsx";
import { Layout } from "./layout.tsx";
import { SignIn } from "./sign-in.tsx";

const DatasetPage = onDemand(() => import("../data/dataset-page.tsx"), "DatasetPage");
const ImportPage = onDemand(() => import("../dated/import/import-page.tsx"), "ImportPage");
const TeamPage = onDemand(() => import("../dated/import/team-page.tsx"), "TeamPage");
const JobPage = onDemand(() => import("../job/job-page.tsx"), "JobPage");
const RunPage = onDemand(() => import("../run/run-page.tsx"), "RunPage");
const BatchesPage = onDemand(() => import("../what-if/batch-list.tsx"), "BatchesPage");
const BatchPage = onDemand(() => import("../what-if/batch-page.tsx"), "BatchPage");
const WhatIfPage = onDemand(() => import("../what-if/what-if-page.tsx"), "WhatIfPage");

const YearsPage = onDemand(() => import("../years/year-list.tsx"), "YearsPage");
const OpenYearPage = onDemand(() => import("../years/year-list.tsx"), "OpenYearPage");
const YearPage = onDemand(() => import("../years/year-page.tsx"), "YearPage");

function NotFound(): ReactNode {
  const { say } = useWording();
  return <PageHeading title={say("page.error.notFound")} lead={<Link to="/">{say("page.error.home")}</Link>} />;
}

export function App(): ReactNode {
  const { locked } = useSession();
  // The views of one job or year are one page; another's page starts afresh.
  const page = useLocation().pathname.replace(/^(\/(?:jobs|years)\/[^/]+).*/, "$1");
  return (
    <Layout page={page}>
      <CrashBoundary key={page}>
        {locked ? (
          <SignIn />
        ) : (
          <Routes>
            <Route index element={<StartPage />} />
            <Route path="import" element={<ImportPage />} />
            <Route path="team" element={<TeamPage />} />
            <Route path="datasets/:id" element={<DatasetPage />} />
            <Route path="datasets/:id/plan" element={<RunPage />} />
            <Route path="datasets/:id/what-if" element={<WhatIfPage />} />
            <Route path="jobs" element={<JobsPage />} />
            <Route path="jobs/:id/:view?" element={<JobPage />} />
            <Route path="batches" element={<BatchesPage />} />
            <Route path="batches/:id" element={<BatchPage />} />
            <Route path="datasets/:id/collect" element={<OpenYearPage />} />
            <Route path="years" element={<YearsPage />} />
            <Route path="years/:id/:view?" element={<YearPage />} />
            <Route path="*" element={<NotFound />} />
          </Routes>
        )}
      </CrashBoundary>
    </Layout>
  );
}
