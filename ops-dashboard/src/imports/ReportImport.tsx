import { useState } from "react";
import { api, body, type Schemas } from "../api/client";
import { upload } from "../api/upload";
import { ActionButton } from "../ui/ActionButton";
import { Checkbox, optionsOf } from "../ui/fields";
import { ErrorNotice, Notice } from "../ui/Notice";
import { type Answers, importQuery, withColumn } from "./answers";
import { Columns } from "./Columns";
import { ChosenFile, FileDrop } from "./FileDrop";
import { t } from "./messages";
import { Outcome } from "./Outcome";
import { Questions } from "./Questions";
import { useIncident } from "./queries";
import { RowList, Warnings } from "./RowList";
import { usePreview } from "./usePreview";

interface ImportProps {
  incident: string;
  network: string;
  onImported: () => void;
}

export function ReportImport(props: ImportProps) {
  const [file, setFile] = useState<File>();
  if (file) return <ReportPreview file={file} onCancel={() => setFile(undefined)} {...props} />;
  return (
    <div className="stack">
      <FileDrop label={t.dropReports} hint={t.reportFormats} onFile={setFile} />
      <p className="muted">{t.templatesIntro}</p>
      <ul className="templates">
        {optionsOf(t.templates).map(([kind, label]) => (
          <li key={kind}>
            <strong>{label}</strong>
            {["xlsx", "csv"].map((format) => (
              <a key={format} href={`/api/templates/${kind}.${format}`} aria-label={`${label}, ${format.toUpperCase()}`} download>
                {format.toUpperCase()}
              </a>
            ))}
          </li>
        ))}
      </ul>
    </div>
  );
}

function ReportPreview({ file, incident, network, onImported, onCancel }: ImportProps & { file: File; onCancel: () => void }) {
  const settings = useIncident(incident);
  const [answers, setAnswers] = useState<Answers>({});
  const [timeline, setTimeline] = useState(false);
  const [exercise, setExercise] = useState<string>();
  const query = importQuery(file.name, answers, timeline);
  const { data, error, sent } = usePreview<Schemas["ImportPreview"]>(`/api/incidents/${incident}/imports/preview?${query}`, file);
  const needsExercise = timeline && settings?.clock !== "reports";

  async function confirm() {
    if (!needsExercise) return upload(`/api/incidents/${incident}/imports?${query}`, file).then(onImported);
    const request = { name: t.exerciseName(file.name), network, timeZone: settings?.timeZone, clock: "reports" } as const;
    const { id } = await body(api.POST("/api/incidents", { body: request }));
    await upload(`/api/incidents/${id}/imports?${query}`, file);
    setExercise(id);
  }

  if (exercise) {
    return (
      <Notice tone="good">
        {t.exerciseMade} <a href={`/incidents/${exercise}`}>{t.openExercise}</a>
      </Notice>
    );
  }

  const open = data?.questions.some(({ answer }) => answer === undefined);
  const fresh = data ? Object.values(data.accepted).reduce((sum, value) => sum + value, data.held.length) : 0;
  return (
    <div className="stack">
      <ChosenFile file={file} detail={data?.format} sent={sent} onCancel={onCancel} />
      <ErrorNotice error={error} />
      {data && (
        <>
          {data.obstacle && <Notice tone={open ? "accent" : "danger"}>{open ? t.answerFirst : data.obstacle}</Notice>}
          {!data.obstacle && fresh === 0 && <Notice tone="good">{t.nothingNew}</Notice>}
          <Questions questions={data.questions} onAnswer={(key, value) => setAnswers({ ...answers, [key]: value })} />
          <Outcome network={network} preview={data} />
          <Warnings warnings={data.warnings} />
          <Details preview={data} onMap={(heading, field) => setAnswers(withColumn(answers, heading, field))} />
          <div className="row confirm-bar">
            <div className="grow">
              {(data.dated || timeline) && <Checkbox label={t.asTimeline} value={timeline} onChange={setTimeline} />}
            </div>
            <ActionButton
              variant="primary"
              disabled={sent !== undefined || Boolean(error ?? data.obstacle) || (fresh === 0 && !needsExercise)}
              action={confirm}
            >
              {needsExercise ? t.makeExercise : timeline ? t.loadTimeline : t.importReports(fresh)}
            </ActionButton>
          </div>
        </>
      )}
    </div>
  );
}

function Details({ preview, onMap }: { preview: Schemas["ImportPreview"]; onMap: (heading: string, field: string) => void }) {
  const { tables, held, skipped, remembered } = preview;
  const faulty = skipped.some((row) => row.faulty);
  const [columnsOpen] = useState(Object.keys(preview.accepted).length + preview.duplicates === 0);
  return (
    <div>
      {tables.length > 0 && (
        <details open={columnsOpen}>
          <summary>{remembered ? t.columnsRemembered : t.columns}</summary>
          {tables.map((table) => (
            <Columns key={table.name} table={table} named={tables.length > 1} onMap={onMap} />
          ))}
        </details>
      )}
      {held.length > 0 && (
        <details>
          <summary>{t.heldRows(held.length)}</summary>
          <RowList rows={held} />
        </details>
      )}
      {skipped.length > 0 && (
        <details open={faulty}>
          <summary>{t.skippedRows(skipped.length)}</summary>
          <RowList rows={skipped} />
        </details>
      )}
    </div>
  );
}
