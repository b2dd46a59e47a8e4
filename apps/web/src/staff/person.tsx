import type { LeaveYear, StaffFile } from "@leaveplan/domain/leave-year";
import type { ReactNode } from "react";
import { Bookings } from "./bookings.tsx";
import { employeePath, useRead, useStaff, WhenRead } from "./context.tsx";
import { Colleagues, Feed, Leaves } from "./leaves.tsx";
import type { Whose } from "./whose.ts";
import { SettledWishes } from "./wish-list.tsx";
import { Wishes } from "./wishes.tsx";

function Balance({ balance }: Pick<StaffFile, "balance">): ReactNode {
  const { say, write } = useStaff();
  return (
    <section className="card">
      <dl className="balance">
        {(["entitlement", "booked", "left"] as const).map((figure) => (
          <div key={figure}>
            <dt>{say(`staff.balance.${figure}`)}</dt>
            <dd>{write(balance[figure], "number")}</dd>
          </div>
        ))}
      </dl>
      {balance.carried > 0 && <p className="hint">{say("staff.balance.carried", { days: balance.carried })}</p>}
    </section>
  );
}

function Sections(whose: Whose): ReactNode {
  const { say, write } = useStaff();
  const { year, file, isSelf } = whose;
  const Heading = isSelf ? "h1" : "h2";
  const isPublished = year.state === "published";
  return (
    <>
      <header>
        <Heading>{file.employee.name ?? file.employee.id}</Heading>
        <p className="hint">
          {isSelf ? [year.name, write(year.period)].filter(Boolean).join(" · ") : say("staff.manager.actingFor")}
        </p>
      </header>
      <Balance balance={file.balance} />
      {!isPublished && <Wishes {...whose} />}
      {(isPublished || file.leaves.length > 0) && <Leaves {...whose} />}
      {file.bookings.length > 0 && <Bookings {...whose} />}
      {isPublished && file.requests.length > 0 && <SettledWishes file={file} />}
      {isPublished && isSelf && year.showTeam && <Colleagues {...whose} />}
      {isPublished && isSelf && <Feed {...whose} />}
    </>
  );
}

interface PersonProps extends Pick<Whose, "isSelf"> {
  year: LeaveYear;
  employeeId: string;
}

export function Person({ year, employeeId, isSelf }: PersonProps): ReactNode {
  const path = employeePath(year.id, employeeId);
  return (
    <WhenRead query={useRead<StaffFile>(path)}>
      {(file) => <Sections year={year} file={file} path={path} isSelf={isSelf} />}
    </WhenRead>
  );
}
