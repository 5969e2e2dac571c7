import { useId, useState } from "react";
import { formatClock } from "../i18n/time";
import { TextField } from "../ui/fields";
import { Notice } from "../ui/Notice";
import { hasOffset, localOf, momentsOf } from "./localTime";
import { t } from "./messages";

interface TimeFieldProps {
  label: string;
  timeZone: string;
  value: string | undefined;
  onChange: (moment: string | undefined) => void;
  required?: boolean;
}

/** A time in the incident's zone, whatever the browser's. The form cannot be sent while it is unclear which moment is meant. */
export function TimeField({ label, timeZone, value, onChange, required }: TimeFieldProps) {
  const group = useId();
  const [local, setLocal] = useState(value ? localOf(value, timeZone) : "");
  const momentsAt = (text: string) => (/^\d{4}-\d\d-\d\dT\d\d:\d\d$/.test(text) ? momentsOf(text, timeZone) : undefined);
  const moments = momentsAt(local);
  const skipped = moments?.length === 0;

  function change(text: string) {
    const found = momentsAt(text);
    setLocal(text);
    onChange(found?.length === 1 ? found[0] : undefined);
  }

  return (
    <>
      <TextField
        type="datetime-local"
        label={`${label} (${timeZone.split("/").at(-1)?.replaceAll("_", " ")})`}
        value={local}
        max="2200-01-01T00:00"
        required={required}
        onChange={change}
        ref={(input) => input?.setCustomValidity(skipped ? t.skipped : "")}
      />
      {skipped && <Notice tone="danger">{t.skipped}</Notice>}
      {moments?.length === 2 && (
        <Notice tone="warning">
          {t.twice}
          {moments.map((moment, index) => (
            <label key={moment} className="checkbox">
              <input
                type="radio"
                name={group}
                required
                checked={value !== undefined && hasOffset(value) && Date.parse(value) === Date.parse(moment)}
                onChange={() => onChange(moment)}
              />
              {index === 0 ? t.first : t.second}: {formatClock(moment, timeZone)}
            </label>
          ))}
        </Notice>
      )}
    </>
  );
}
