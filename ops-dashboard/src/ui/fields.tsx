import { type ComponentProps, type ReactNode, useId } from "react";
import "./fields.css";

interface Labelled {
  label: string;
  hint?: ReactNode;
}

type Value<T> = { value: T; onChange: (value: T) => void };
type InputProps = Omit<ComponentProps<"input">, "value" | "onChange">;

export function Field({ label, hint, children }: Labelled & { children: (ids: { id: string; "aria-describedby"?: string }) => ReactNode }) {
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      {children({ id, "aria-describedby": hint ? `${id}-hint` : undefined })}
      {hint && (
        <p id={`${id}-hint`} className="muted small">
          {hint}
        </p>
      )}
    </div>
  );
}

export function TextField({
  label,
  hint,
  onChange,
  suggestions,
  ...input
}: Labelled & Value<string> & InputProps & { suggestions?: readonly string[] }) {
  const list = useId();
  return (
    <Field label={label} hint={hint}>
      {(ids) => (
        <>
          <input className="input" list={suggestions && list} onChange={(event) => onChange(event.target.value)} {...ids} {...input} />
          {suggestions && (
            <datalist id={list}>
              {suggestions.map((suggestion) => (
                <option key={suggestion} value={suggestion} />
              ))}
            </datalist>
          )}
        </>
      )}
    </Field>
  );
}

export function NumberField({ value, onChange, ...rest }: Labelled & Value<number | undefined> & InputProps) {
  return (
    <TextField
      type="number"
      min={0}
      step="any"
      value={value?.toString() ?? ""}
      onChange={(text) => onChange(text === "" ? undefined : Number(text))}
      {...rest}
    />
  );
}

interface SelectProps<T> extends Labelled, Value<T> {
  options: readonly (readonly [value: T, label: string])[];
  required?: boolean;
}

export function SelectField<T extends string>({ label, hint, options, onChange, ...select }: SelectProps<T>) {
  return (
    <Field label={label} hint={hint}>
      {(ids) => (
        <select className="input" onChange={(event) => onChange(event.target.value as T)} {...ids} {...select}>
          {options.map(([value, text]) => (
            <option key={value} value={value}>
              {text}
            </option>
          ))}
        </select>
      )}
    </Field>
  );
}

/** The options of a select from a table of messages. */
export function optionsOf<T extends string>(labels: Readonly<Record<T, string>>): [T, string][] {
  return Object.entries(labels) as [T, string][];
}

export function Checkbox({ label, value, onChange, ...input }: { label: ReactNode } & Value<boolean> & InputProps) {
  return (
    <label className="checkbox">
      <input type="checkbox" checked={value} onChange={(event) => onChange(event.target.checked)} {...input} />
      <span>{label}</span>
    </label>
  );
}
