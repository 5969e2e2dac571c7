import { useQuery } from "@tanstack/react-query";
import { FileClock, Undo2 } from "lucide-react";
import { useState } from "react";
import { api, body, type Schemas } from "../api/client";
import { useMayDispatch } from "../app/session";
import { Button } from "../ui/Button";
import { common } from "../ui/messages";
import { Badge, Empty, ErrorNotice } from "../ui/Notice";
import { Confirmation } from "./Confirmation";
import { t } from "./messages";
import { Player } from "./Player";
import { useIncidentTime } from "./queries";
import { RowList } from "./RowList";

export function History({ incident }: { incident: string }) {
  const { data, error, refetch } = useQuery({
    queryKey: ["imports", "history", incident],
    queryFn: () => body(api.GET("/api/incidents/{id}/imports", { params: { path: { id: incident } } })),
    refetchInterval: ({ state }) => (state.data?.some(({ timeline }) => timeline?.playing) ? 1000 : 10_000),
    gcTime: 0,
  });
  return (
    <div className="stack">
      <ErrorNotice error={error} />
      {data?.length === 0 && <Empty icon={FileClock}>{t.noImports}</Empty>}
      <ul className="entries-list">
        {data?.map((entry) => (
          <Entry key={entry.id} incident={incident} entry={entry} onChange={refetch} />
        ))}
      </ul>
    </div>
  );
}

function Entry({ incident, entry, onChange }: { incident: string; entry: Schemas["ImportSummary"]; onChange: () => Promise<unknown> }) {
  const mayChange = useMayDispatch(incident) && !entry.undone;
  const time = useIncidentTime(incident);
  const [undoing, setUndoing] = useState(false);
  const [listing, setListing] = useState(false);
  const params = { path: { id: incident, import: entry.id } };
  const skipped = useQuery({
    queryKey: ["imports", "skipped", incident, entry.id],
    queryFn: () => body(api.GET("/api/incidents/{id}/imports/{import}/skipped", { params })),
    enabled: listing,
  });

  return (
    <li className="stack">
      <div className="row">
        <div className="grow">
          <strong className="wrapping">{entry.name}</strong>
          <p className="muted small">{[entry.format, t.reports(entry.reports), entry.by, time(entry.at)].join(" · ")}</p>
        </div>
        {entry.held > 0 && <Badge tone="warning">{t.heldCount(entry.held)}</Badge>}
        {entry.undone && <Badge>{common.undone}</Badge>}
        {mayChange && (
          <Button small icon={Undo2} onClick={() => setUndoing(true)}>
            {common.undo}
          </Button>
        )}
      </div>
      {undoing && mayChange && (
        <Confirmation
          choices={[[t.undoImport, () => body(api.DELETE("/api/incidents/{id}/imports/{import}", { params })).then(onChange)]]}
          onCancel={() => setUndoing(false)}
        >
          {t.undoConsequence}
        </Confirmation>
      )}
      {entry.timeline && mayChange && <Player incident={incident} entry={entry} timeline={entry.timeline} onChange={onChange} />}
      {entry.skipped > 0 && (
        <details onToggle={() => setListing(true)}>
          <summary>{t.skippedRows(entry.skipped)}</summary>
          <ErrorNotice error={skipped.error} />
          {skipped.data && <RowList rows={skipped.data} />}
        </details>
      )}
    </li>
  );
}
