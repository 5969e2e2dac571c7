import { useState } from "react";
import type { Schemas } from "../api/client";
import { upload } from "../api/upload";
import { ActionButton } from "../ui/ActionButton";
import { Checkbox, optionsOf, SelectField } from "../ui/fields";
import { ErrorNotice } from "../ui/Notice";
import { terms } from "../words/terms";
import { Breaks } from "./Breaks";
import { ChosenFile, FileDrop } from "./FileDrop";
import { t } from "./messages";
import { TypedAnswer } from "./Questions";
import { Warnings } from "./RowList";
import { usePreview } from "./usePreview";

export function NetworkImport({ onImported }: { onImported: (network: string) => void }) {
  const [file, setFile] = useState<File>();
  return file ? (
    <NetworkPreview file={file} onImported={onImported} onCancel={() => setFile(undefined)} />
  ) : (
    <FileDrop label={t.dropMap} hint={t.mapFormats} onFile={setFile} />
  );
}

function NetworkPreview({ file, onImported, onCancel }: { file: File; onImported: (network: string) => void; onCancel: () => void }) {
  const [options, setOptions] = useState({ crs: "", layer: "", joinCrossings: "" as keyof typeof t.crossings });
  const [forbidWrongWay, setForbidWrongWay] = useState(false);
  const query = new URLSearchParams([["name", file.name], ...Object.entries(options).filter(([, value]) => value !== "")]);
  const { data, error, sent } = usePreview<Schemas["NetworkPreview"]>(`/api/networks/preview?${query}`, file);

  async function confirm() {
    onImported((await upload<Schemas["NetworkSummary"]>(`/api/networks?${query}&forbidWrongWay=${forbidWrongWay}`, file)).id);
  }

  return (
    <div className="stack">
      <ChosenFile
        file={file}
        detail={data && `${terms.roads(data.roads)} · ${terms.places(data.places)}`}
        sent={sent}
        onCancel={onCancel}
      />
      <ErrorNotice error={error} />
      {data && !error && (
        <>
          <Breaks breaks={data.breaks} bounds={data.bounds} lines={data.lines} />
          <Warnings warnings={data.warnings.slice(0, data.breaks.parts > 1 ? -1 : undefined)} />
        </>
      )}
      {!/\.(osm|pbf)\b/i.test(file.name) && (
        <details className="layer-options" open={error !== undefined}>
          <summary>{t.layerOptions}</summary>
          <div className="columns">
            <TypedAnswer label={t.crs} hint={t.crsHint} value={options.crs} onChange={(crs) => setOptions({ ...options, crs })} />
            <TypedAnswer label={t.layer} value={options.layer} onChange={(layer) => setOptions({ ...options, layer })} />
            <SelectField
              label={t.crossingLines}
              options={optionsOf(t.crossings)}
              value={options.joinCrossings}
              onChange={(joinCrossings) => setOptions({ ...options, joinCrossings })}
            />
          </div>
        </details>
      )}
      <div className="row">
        <div className="grow">
          <Checkbox label={t.forbidWrongWay} value={forbidWrongWay} onChange={setForbidWrongWay} />
        </div>
        <ActionButton variant="primary" disabled={sent !== undefined || error !== undefined} action={confirm}>
          {t.useMap}
        </ActionButton>
      </div>
    </div>
  );
}
