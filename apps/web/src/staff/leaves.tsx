import type { StaffFile } from "@leaveplan/domain/leave-year";
import { lacksRoom } from "@leaveplan/domain/leave-year/told";
import { Plus } from "lucide-react";
import { type ReactNode, useState } from "react";
import { TextField } from "../ui/fields.tsx";
import { Disclosure } from "../ui/form.tsx";
import { Notice } from "../ui/notice.tsx";
import { BookLeave, CancelLeave, ColleagueList, type Leave, SwapLeave } from "./change-leave.tsx";
import { Refused, useSend, useStaff } from "./context.tsx";
import type { Whose } from "./whose.ts";

const CHANGES = { move: BookLeave, swap: SwapLeave, cancel: CancelLeave };
type Change = keyof typeof CHANGES;

function Acknowledge({ path, file }: Whose): ReactNode {
  const { say } = useStaff();
  const sending = useSend<StaffFile, { leaveVersion: number }>("POST", `${path}/acknowledge`);
  return (
    <Notice tone="info" title={say("staff.leave.toAcknowledge")}>
      <button type="button" className="primary" onClick={() => sending.mutate({ leaveVersion: file.leaveVersion })}>
        {say("staff.leave.acknowledge")}
      </button>
      <Refused error={sending.error} />
    </Notice>
  );
}

export function Leaves(whose: Whose): ReactNode {
  const { say, write } = useStaff();
  const { year, file, isSelf } = whose;
  const [changing, setChanging] = useState<{ change: Change; leave?: Leave }>();
  const isPublished = year.state === "published";
  const Changing = changing && CHANGES[changing.change];

  function changesOf({ start, end }: Leave): Change[] {
    if (!isPublished || changing || (isSelf && end < year.today)) return [];
    if (isSelf && start < year.today) return ["move"];
    return isSelf && year.showTeam ? ["move", "swap", "cancel"] : ["move", "cancel"];
  }

  return (
    <section className="card stack">
      <h2>{say("staff.leave.title")}</h2>
      <ul className="rows">
        {file.leaves.length === 0 && <li>{say("staff.leave.none")}</li>}
        {file.leaves.map((leave) => (
          <li key={leave.id}>
            <div className="row-text">
              <strong>{write(leave)}</strong>
              <p className="hint">{write(leave.days, "days")}</p>
            </div>
            <div className="actions">
              {changesOf(leave).map((change) => (
                <button
                  key={change}
                  type="button"
                  aria-label={`${say(`staff.leave.${change}`)} ${write(leave)}`}
                  onClick={() => setChanging({ change, leave })}
                >
                  {say(`staff.leave.${change}`)}
                </button>
              ))}
            </div>
          </li>
        ))}
      </ul>
      {isSelf && file.leaveVersion > 0 && !file.acknowledged && !changing && <Acknowledge {...whose} />}
      {file.shortfall && (
        <p className="hint">{say("staff.leave.shortfall", { lacksRoom: lacksRoom(file.shortfall) })}</p>
      )}
      {Changing && <Changing {...whose} leave={changing.leave} onDone={() => setChanging(undefined)} />}
      {isPublished && !changing && (
        <div className="actions">
          <button type="button" data-opener onClick={() => setChanging({ change: "move" })}>
            <Plus /> {say("staff.leave.add")}
          </button>
        </div>
      )}
    </section>
  );
}

export function Colleagues(whose: Whose): ReactNode {
  const { say, write } = useStaff();
  return (
    <section className="card">
      <Disclosure title={say("staff.leave.colleagues")}>
        <ColleagueList {...whose} show={(away) => <p className="hint">{write(away, undefined, "comma")}</p>} />
      </Disclosure>
    </section>
  );
}

export function Feed({ path }: Whose): ReactNode {
  const { say } = useStaff();
  const { mutate, data, error } = useSend<{ url: string }>("POST", `${path}/feed`);
  return (
    <section className="card stack">
      <h2>{say("staff.feed.title")}</h2>
      <p className="hint">{say("staff.feed.lead")}</p>
      {data && (
        <TextField
          label={say("staff.feed.address")}
          readOnly
          value={data.url}
          onChange={() => {}}
          onFocus={(event) => event.target.select()}
        />
      )}
      <Refused error={error} />
      <div className="actions">
        {data ? (
          <a className="button primary" href={data.url.replace(/^https?/, "webcal")}>
            {say("staff.feed.open")}
          </a>
        ) : (
          <button type="button" onClick={() => mutate()}>
            {say("staff.feed.make")}
          </button>
        )}
      </div>
    </section>
  );
}
