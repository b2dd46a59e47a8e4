import type { DateSpan } from "@leaveplan/domain/days";
import type { RoomDay, StaffFile, Wishes as SavedWishes } from "@leaveplan/domain/leave-year";
import { ArrowUp, Plus, X } from "lucide-react";
import { type ReactNode, useState } from "react";
import { ApiError } from "../api/http.ts";
import { SelectField, TextField } from "../ui/fields.tsx";
import { Disclosure, Form } from "../ui/form.tsx";
import { Notice } from "../ui/notice.tsx";
import { Refused, useRead, useSend, useStaff } from "./context.tsx";
import { chargedDays, DatePicker, Step } from "./date-picker.tsx";
import type { Whose } from "./whose.ts";
import { ranked, type Wish, WishList } from "./wish-list.tsx";

function withWish(wishes: Wish[], dates: DateSpan, days: number | undefined, insteadOf: number): Wish[] {
  const choice = insteadOf < 0 ? undefined : (wishes[insteadOf].choice ?? `choice ${Date.now()}`);
  return [
    ...wishes.map((wish, index) => (index === insteadOf ? { ...wish, choice } : wish)),
    { ...dates, days, choice, priority: 1 },
  ];
}

interface NewWishProps extends Whose {
  wishes: Wish[];
  isSaving: boolean;
  refusal: ReactNode;
  onEdit(): void;
  onSave(wishes: Wish[]): void;
  onBack(): void;
}

function NewWish({ wishes, isSaving, refusal, onEdit, onSave, onBack, ...whose }: NewWishProps): ReactNode {
  const { say, write } = useStaff();
  const [dates, setDates] = useState<DateSpan>();
  const [days, setDays] = useState("");
  const [insteadOf, setInsteadOf] = useState(-1);
  const alternatives = wishes.map(
    ({ start, end }, index) =>
      [index, `${say("staff.wishes.instead", { rank: index + 1 })} (${write({ start, end })})`] as const,
  );
  return (
    <Step title={say("staff.wishes.add")}>
      <DatePicker
        {...whose}
        opensOn={wishes.at(-1)?.start}
        value={dates}
        onChange={(picked) => (setDates(picked), onEdit())}
      />
      <Form
        onSubmit={() => dates && !isSaving && onSave(withWish(wishes, dates, Number(days) || undefined, insteadOf))}
      >
        {dates && wishes.length > 0 && (
          <SelectField<number>
            label={say("staff.wishes.relation")}
            value={insteadOf}
            options={[[-1, say("staff.wishes.asWell")], ...alternatives]}
            onChange={setInsteadOf}
          />
        )}
        {dates && dates.start < dates.end && (
          <TextField
            label={say("staff.wishes.flexible")}
            inputMode="numeric"
            value={days}
            onChange={(text) => setDays(text.replace(/\D/g, "").slice(0, 3))}
          />
        )}
        {refusal}
        <div className="actions">
          <button className="primary" disabled={!dates}>
            {say("staff.wishes.save")}
          </button>
          <button type="button" onClick={onBack}>
            {say("staff.back")}
          </button>
        </div>
      </Form>
    </Step>
  );
}

/** Each change is saved at once. One that is refused stays on the page, as a draft. */
export function Wishes(whose: Whose): ReactNode {
  const { say, tell, write } = useStaff();
  const { year, file, path } = whose;
  const room = useRead<{ days: RoomDay[] }>(`${path}/room`).data;
  const saving = useSend<StaffFile, SavedWishes>("PUT", `${path}/wishes`);
  const [draft, setDraft] = useState<SavedWishes>();
  const [isAdding, setIsAdding] = useState(false);
  const wishes = draft?.requests ?? ranked(file.requests);
  const faults = saving.error instanceof ApiError && saving.error.status === 422 ? saving.error.faults : [];
  const whyNever = (index: number): string | undefined => {
    const fault = faults.find(({ path: at, code }) => at === `requests[${index}]` && code?.startsWith("staff."));
    return fault && tell(fault);
  };

  function save(list: Wish[], version = draft?.version ?? file.version): void {
    if (saving.isPending) return;
    const sent = { version, requests: list.map((wish, index) => ({ ...wish, priority: index + 1 })) };
    const isOfNewWish = (error: Error): boolean =>
      error instanceof ApiError &&
      (error.mayPass || error.faults.some((fault) => fault.path === `requests[${list.length - 1}]`));
    const keep = (kept?: SavedWishes): void => (setDraft(kept), setIsAdding(false));
    saving.mutate(sent, {
      onSuccess: () => keep(),
      onError: (error) => (isAdding && isOfNewWish(error)) || keep(sent),
    });
  }

  const detail = (wish: Wish, index: number): ReactNode => (
    <>
      {room && wish.days === undefined && <p className="hint">{write(chargedDays(room.days, wish), "days")}</p>}
      {draft && whyNever(index) && (
        <Notice tone="error" title={say("staff.wishes.never")}>
          {whyNever(index)}
        </Notice>
      )}
    </>
  );
  const controls = (index: number): ReactNode => (
    <>
      {index > 0 && (
        <button
          type="button"
          aria-label={say("staff.wishes.up", { rank: index + 1 })}
          onClick={() => save(wishes.toSpliced(index - 1, 2, wishes[index], wishes[index - 1]))}
        >
          <ArrowUp />
        </button>
      )}
      <button
        type="button"
        aria-label={say("staff.wishes.remove", { rank: index + 1 })}
        onClick={() => save(wishes.toSpliced(index, 1))}
      >
        <X />
      </button>
    </>
  );
  const newWishRefused = whyNever(wishes.length);
  const isOpen = year.takesWishes;

  return (
    <section className="card stack">
      <h2>{say("staff.wishes.title")}</h2>
      <p>{isOpen ? say("staff.wishes.lead", { closesOn: year.closesOn }) : say("staff.wishes.closed")}</p>
      {wishes.length > 0 && (
        <WishList
          wishes={wishes}
          first={file.requests[file.firstWish ?? -1]}
          detail={detail}
          controls={isOpen && !isAdding ? controls : undefined}
        />
      )}
      {isAdding && (
        <NewWish
          {...whose}
          wishes={wishes}
          isSaving={saving.isPending}
          refusal={
            newWishRefused ? (
              <Notice tone="error" title={say("staff.wishes.never")}>
                {newWishRefused}
              </Notice>
            ) : (
              <Refused error={saving.error} />
            )
          }
          onEdit={saving.reset}
          onSave={save}
          onBack={() => (setIsAdding(false), saving.reset())}
        />
      )}
      {!isAdding && !wishes.some((_, index) => whyNever(index)) && <Refused error={saving.error} />}
      {!isAdding && draft && (
        <Notice tone="warning" title={say("staff.wishes.unsaved")}>
          <p>
            {say("staff.wishes.stored", { dates: ranked(file.requests).map(({ start, end }) => ({ start, end })) })}
          </p>
          <div className="actions">
            {isOpen && (
              <button type="button" onClick={() => save(wishes, file.version)}>
                {say("staff.wishes.saveAnyway")}
              </button>
            )}
            <button type="button" onClick={() => (setDraft(undefined), saving.reset())}>
              {say("staff.wishes.discard")}
            </button>
          </div>
        </Notice>
      )}
      {isOpen && !isAdding && (
        <>
          <div className="actions">
            <button type="button" className="primary" data-opener onClick={() => (setIsAdding(true), saving.reset())}>
              <Plus /> {say("staff.wishes.add")}
            </button>
            {!file.answered && !draft && (
              <button type="button" onClick={() => save(wishes)}>
                {say("staff.wishes.confirm", { count: wishes.length })}
              </button>
            )}
          </div>
          <output className="is-good">
            {file.answered && !draft && !saving.isPending && say("staff.wishes.saved")}
          </output>
        </>
      )}
      {Boolean(file.employee.credit) && <Notice tone="info" title={say("staff.wishes.credit")} />}
      <Disclosure title={say("staff.wishes.promiseTitle")} startsOpen>
        <p>{say("staff.wishes.promise")}</p>
      </Disclosure>
    </section>
  );
}
