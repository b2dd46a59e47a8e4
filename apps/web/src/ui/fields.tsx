import { useId, type ComponentProps, type ReactNode } from "react";

interface FieldProps {
  label: string;
  hint?: string;
  error?: string;
  children(attributes: { id: string; "aria-describedby"?: string; "aria-invalid"?: boolean }): ReactNode;
}

export function Field({ label, hint, error, children }: FieldProps): ReactNode {
  const id = useId();
  const note = error ?? hint;
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      {children({ id, "aria-describedby": note && `${id}-note`, "aria-invalid": error ? true : undefined })}
      {note && (
        <p id={`${id}-note`} className={error ? "field-error" : "hint"}>
          {note}
        </p>
      )}
    </div>
  );
}

export interface Editable<Value> {
  label: string;
  hint?: string;
  value: Value;
  onChange(value: Value): void;
}

export type TextFieldProps = Editable<string> &
  Omit<ComponentProps<"input">, "value" | "onChange"> & { error?: string };

export function TextField({ label, hint, error, onChange, ...input }: TextFieldProps): ReactNode {
  return (
    <Field label={label} hint={hint} error={error}>
      {(attributes) => <input {...attributes} {...input} onChange={(event) => onChange(event.target.value)} />}
    </Field>
  );
}

export type Option<Value> = readonly [value: Value, label: string];

export function SelectField<Value extends string | number>(
  props: Editable<Value> & { options: readonly Option<Value>[] },
): ReactNode {
  const { label, value, options, onChange } = props;
  return (
    <Field label={label}>
      {(attributes) => (
        <select {...attributes} value={value} onChange={(event) => onChange(options[event.target.selectedIndex][0])}>
          {options.map(([option, text]) => (
            <option key={option} value={option}>
              {text}
            </option>
          ))}
        </select>
      )}
    </Field>
  );
}

/** A checkbox, or a radio button when it has a `group`. */
export function Choice({ label, hint, value, onChange, group }: Editable<boolean> & { group?: string }): ReactNode {
  const id = useId();
  return (
    <div className="choice">
      <input
        id={id}
        type={group ? "radio" : "checkbox"}
        name={group}
        checked={value}
        aria-describedby={hint && `${id}-hint`}
        onChange={(event) => onChange(event.target.checked)}
      />
      <label htmlFor={id}>{label}</label>
      {hint && (
        <p id={`${id}-hint`} className="hint">
          {hint}
        </p>
      )}
    </div>
  );
}

/** Any number of a few options. The choice keeps the options' order. */
export function Toggles<Value extends string | number>(
  props: Editable<Value[]> & { options: readonly Option<Value>[]; className?: string },
): ReactNode {
  const { label, value, options, onChange, className } = props;
  const toggle = (toggled: Value): void =>
    onChange(options.map(([option]) => option).filter((option) => value.includes(option) !== (option === toggled)));
  return (
    <fieldset className="toggles">
      <legend>{label}</legend>
      <div className={className}>
        {options.map(([option, text]) => (
          <label key={option}>
            <input type="checkbox" checked={value.includes(option)} onChange={() => toggle(option)} />
            {text}
          </label>
        ))}
      </div>
    </fieldset>
  );
}

export function Segmented<Value extends string>(
  props: Editable<Value> & { options: readonly Option<Value>[] },
): ReactNode {
  const { label, value, options, onChange } = props;
  return (
    <fieldset className="segmented" aria-label={label}>
      {options.map(([option, text]) => (
        <button key={option} type="button" aria-pressed={option === value} onClick={() => onChange(option)}>
          {text}
        </button>
      ))}
    </fieldset>
  );
}
