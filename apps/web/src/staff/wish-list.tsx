import type { StaffFile } from "@leaveplan/domain/leave-year";
import { toldToEmployee } from "@leaveplan/domain/leave-year/told";
import type { ReactNode } from "react";
import { Notice } from "../ui/notice.tsx";
import { useStaff } from "./context.tsx";

export type Wish = StaffFile["requests"][number];

export function ranked(wishes: Wish[]): Wish[] {
  return wishes.toSorted((one, other) => one.priority - other.priority);
}

interface WishListProps {
  /** By rank. */
  wishes: Wish[];
  first?: Wish;
  detail(wish: Wish, index: number): ReactNode;
  controls?(index: number): ReactNode;
}

export function WishList({ wishes, first, detail, controls }: WishListProps): ReactNode {
  const { say, write } = useStaff();
  return (
    <ol className="rows">
      {wishes.map((wish, index) => {
        const preferred = wishes.findIndex(({ choice }) => choice !== undefined && choice === wish.choice);
        return (
          <li key={index}>
            <span className="rank" aria-hidden>
              {index + 1}
            </span>
            <div className="row-text">
              <strong>{write({ start: wish.start, end: wish.end })}</strong>
              {wish === first && <span className="tag">{say("staff.wishes.first")}</span>}
              {wish.days !== undefined && <p className="hint">{say("staff.wishes.anyDays", { days: wish.days })}</p>}
              {preferred >= 0 && preferred < index && (
                <p className="hint">{say("staff.wishes.instead", { rank: preferred + 1 })}</p>
              )}
              {detail(wish, index)}
            </div>
            {controls?.(index)}
          </li>
        );
      })}
    </ol>
  );
}

export function SettledWishes({ file }: { file: StaffFile }): ReactNode {
  const { say, tell } = useStaff();
  const outcomeOf = ({ outcome, leave, reason }: Wish): ReactNode =>
    outcome && (
      <>
        <p className={outcome === "granted" ? "is-good" : undefined}>
          {say(`staff.wishes.outcome.${outcome}`, { leave })}
        </p>
        {reason && <p className="hint">{tell(toldToEmployee(reason))}</p>}
      </>
    );
  return (
    <section className="card stack">
      <h2>{say("staff.wishes.title")}</h2>
      <WishList wishes={ranked(file.requests)} first={file.requests[file.firstWish ?? -1]} detail={outcomeOf} />
      {(file.nextCredit ?? 0) > (file.employee.credit ?? 0) && (
        <Notice tone="info" title={say("staff.wishes.nextCredit")} />
      )}
    </section>
  );
}
