import type { LeaveYear, Slip } from "@leaveplan/domain/leave-year";
import { memo, type ReactNode, Suspense, use, useState } from "react";
import { encode } from "uqr";
import { useWording } from "../i18n/language.tsx";
import { useSend, yearPath } from "../staff/context.tsx";
import { staffWording } from "../staff/languages.ts";
import { Choice } from "../ui/fields.tsx";
import { Form } from "../ui/form.tsx";
import { Notice } from "../ui/notice.tsx";
import { Card } from "../ui/page.tsx";
import { ErrorNotice, Loading } from "../ui/request-state.tsx";

/** The standard's quiet zone, in modules. */
const BORDER = 4;

function QrCode({ text }: { text: string }): ReactNode {
  const { data, size } = encode(text, { ecc: "M", border: BORDER });
  const squares = data.flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : ""))).join("");
  return (
    <svg viewBox={`0 0 ${size} ${size}`} shapeRendering="crispEdges" aria-hidden>
      <path d={squares} />
    </svg>
  );
}

const PrintedSlip = memo(function PrintedSlip({
  slip: { employeeId, name, groups, language, url },
}: {
  slip: Slip;
}): ReactNode {
  const { say } = use(staffWording(language));
  return (
    <li lang={language}>
      <QrCode text={url} />
      <div>
        <strong>{name ?? employeeId}</strong>
        <p className="hint">{[...(name && name !== employeeId ? [employeeId] : []), ...groups].join(" · ")}</p>
        <p>
          {say("staff.slip.lead")} {say("staff.slip.keep")}
        </p>
        <code>{url}</code>
      </div>
    </li>
  );
});

export function Slips({ year }: { year: LeaveYear }): ReactNode {
  const { say } = useWording();
  const [everyone, setEveryone] = useState(false);
  const { mutate, data, error, isPending } = useSend<{ items: Slip[] }, object>("POST", `${yearPath(year.id)}/slips`);
  const slips = data?.items ?? [];
  const isLocal = slips.length > 0 && /^(127\.|localhost$|\[::1\])/.test(new URL(slips[0].url).hostname);
  return (
    <>
      <div className="not-printed">
        <Card title={say("years.slips.title")} lead={say("years.slips.lead")}>
          <Form onSubmit={() => mutate({ everyone })}>
            <Choice label={say("years.slips.everyone")} value={everyone} onChange={setEveryone} />
            <ErrorNotice error={error} />
            {data?.items.length === 0 && <Notice tone="info" title={say("years.slips.none")} />}
            {isLocal && <Notice tone="warning" title={say("years.slips.loopback")} />}
            <div className="actions">
              <button disabled={isPending}>{say("years.slips.make")}</button>
              {slips.length > 0 && (
                <button type="button" className="primary" onClick={() => print()}>
                  {say("years.slips.print")}
                </button>
              )}
            </div>
          </Form>
        </Card>
      </div>
      <Suspense fallback={<Loading />}>
        {slips.length > 0 && (
          <ul className="slips">
            {slips.map((slip) => (
              <PrintedSlip key={slip.url} slip={slip} />
            ))}
          </ul>
        )}
      </Suspense>
    </>
  );
}
