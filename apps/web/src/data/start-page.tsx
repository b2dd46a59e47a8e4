import type { ReactNode } from "react";
import { useSingleJobs } from "../api/queries.ts";
import { useWording } from "../i18n/language.tsx";
import { JobList } from "../job/job-list.tsx";
import { uploadText } from "../text/data.ts";
import { jobText } from "../text/job.ts";
import { Card, Empty, PageHeading } from "../ui/page.tsx";
import { DatasetList } from "./dataset-list.tsx";
import { Upload } from "./upload.tsx";

export function StartPage(): ReactNode {
  const { say } = useWording();
  const jobs = useSingleJobs({ limit: "5" });
  return (
    <>
      <PageHeading title={say(uploadText.title)} lead={say(uploadText.lead)} />
      <Upload />
      <div className="columns">
        <Card title={say(uploadText.yourData)}>
          <DatasetList />
        </Card>
        <Card title={say(uploadText.latestPlans)}>
          <JobList query={jobs} empty={<Empty title={say(jobText.empty)} />} />
        </Card>
      </div>
    </>
  );
}
