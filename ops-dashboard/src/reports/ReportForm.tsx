import { Send } from "lucide-react";
import { useDesk } from "../desk/DeskContext";
import { Panel } from "../inspector/Panel";
import { Button } from "../ui/Button";
import { common } from "../ui/messages";
import { ErrorNotice } from "../ui/Notice";
import { useAction } from "../ui/useAction";
import { eventTitles } from "../words/events";
import { type Draft, isPlaced } from "./draft";
import { eventIcons } from "./eventIcons";
import { applies, type FieldName, type Form, forms } from "./forms";
import { t } from "./messages";
import { PlaceField } from "./PlaceField";
import { ReportField } from "./ReportField";
import { useSend } from "./useSend";
import "./reports.css";

/** It stands beside the map, not over it, so that its place can be clicked. */
export function ReportForm({ draft }: { draft: Draft }) {
  const { setDraft } = useDesk();
  const send = useSend();
  const submit = useAction(() => send(draft));
  const { type } = draft;
  const { place, identity, required, optional = [], rare = [] }: Form = forms[type];
  const shown = { ...draft.known, ...draft.values };
  const isRequired = (name: FieldName) =>
    required.includes(name) && !(name === "quantity" && shown.daily) && !(draft.known && place && identity);
  const fields = (names: FieldName[]) =>
    names
      .filter((name) => applies(name, type, shown))
      .map((name) => (
        <ReportField
          key={name}
          name={name}
          type={type}
          values={shown}
          required={isRequired(name)}
          onChange={(value) => setDraft({ ...draft, values: { ...draft.values, [name]: value } })}
        />
      ));

  return (
    <Panel
      icon={eventIcons[type]}
      title={draft.values.replaces ? t.correcting(eventTitles[type]) : eventTitles[type]}
      onClose={() => setDraft()}
    >
      <form
        className="stack report-form"
        onSubmit={(event) => {
          event.preventDefault();
          submit.run();
        }}
        onInvalid={(event) => (event.target as HTMLElement).closest("details")?.setAttribute("open", "")}
      >
        {place && <PlaceField draft={draft} place={place} />}
        {fields([...required, ...optional, "note"])}
        <details>
          <summary>{t.more}</summary>
          <div className="stack">{fields([...rare, "observedAt"])}</div>
        </details>
        <div className="row report-actions">
          <ErrorNotice error={submit.error} />
          <Button type="submit" variant="primary" icon={Send} disabled={submit.busy || !isPlaced(draft)}>
            {t.send}
          </Button>
          <Button onClick={() => setDraft()}>{common.cancel}</Button>
        </div>
      </form>
    </Panel>
  );
}
