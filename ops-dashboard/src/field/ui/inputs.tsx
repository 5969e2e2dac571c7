import type { ComponentProps } from "react";

interface ChoicesProps<T> {
  label: string;
  options: readonly (readonly [value: T, text: string])[];
  value: T | undefined;
  onChange: (value: T) => void;
}

/** One of a few, as large tiles: nothing to type and no list to scroll. */
export function Choices<T extends string | number>({ label, options, value, onChange }: ChoicesProps<T>) {
  return (
    <fieldset>
      <legend>{label}</legend>
      <div className="choices">
        {options.map(([option, text]) => (
          <button key={option} type="button" className="choice" aria-pressed={option === value} onClick={() => onChange(option)}>
            {text}
          </button>
        ))}
      </div>
    </fieldset>
  );
}

type EntryProps = { label: string; value: string; onChange: (value: string) => void } & Omit<ComponentProps<"input">, "onChange">;

export function TextEntry({ label, onChange, ...input }: EntryProps) {
  return (
    <label className="entry">
      {label}
      <input autoComplete="off" maxLength={200} onChange={(event) => onChange(event.target.value)} {...input} />
    </label>
  );
}

/** The browser reads the number, by the phone's own rule for commas and points. */
export function NumberEntry(props: EntryProps) {
  return <TextEntry type="number" inputMode="decimal" min={0} max={10_000_000} step="any" {...props} />;
}
