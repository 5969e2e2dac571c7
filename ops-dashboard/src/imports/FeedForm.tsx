import { useState } from "react";
import { api, body } from "../api/client";
import { Button } from "../ui/Button";
import { NumberField, optionsOf, SelectField, TextField } from "../ui/fields";
import { common } from "../ui/messages";
import { ErrorNotice } from "../ui/Notice";
import { useAction } from "../ui/useAction";
import { t } from "./feedMessages";

export function FeedForm({ incident, onAdded, onClose }: { incident: string; onAdded: () => Promise<unknown>; onClose: () => void }) {
  const [name, setName] = useState("");
  const [url, setUrl] = useState("");
  const [everySeconds, setEverySeconds] = useState<number | undefined>(60);
  const [rows, setRows] = useState<keyof typeof t.rows>("closures");
  const [more, setMore] = useState("");
  const add = useAction(async () => {
    const answers = [`rows=${rows}`, ...more.split(";").filter((answer) => answer.trim() !== "")];
    await body(api.POST("/api/incidents/{id}/feeds", { params: { path: { id: incident } }, body: { name, url, everySeconds, answers } }));
    await onAdded();
    onClose();
  });

  return (
    <form
      className="card stack"
      aria-label={t.add}
      onSubmit={(event) => {
        event.preventDefault();
        add.run();
      }}
    >
      <TextField label={t.url} hint={t.urlHint} type="url" value={url} onChange={setUrl} required />
      <div className="columns">
        <TextField label={t.name} value={name} onChange={setName} maxLength={100} required />
        <NumberField label={t.every} value={everySeconds} onChange={setEverySeconds} min={10} max={86_400} step={1} />
        <SelectField label={t.rowsAre} options={optionsOf(t.rows)} value={rows} onChange={setRows} />
      </div>
      <TextField label={t.answers} hint={t.answersHint} value={more} onChange={setMore} />
      <ErrorNotice error={add.error} />
      <div className="dialog-actions">
        <Button onClick={onClose}>{common.cancel}</Button>
        <Button type="submit" variant="primary" disabled={add.busy}>
          {t.startPolling}
        </Button>
      </div>
    </form>
  );
}
