import { useQuery } from "@tanstack/react-query";
import { Plus, RefreshCw, Rss } from "lucide-react";
import { useState } from "react";
import { api, body, type Schemas } from "../api/client";
import { useMayDispatch, useMe } from "../app/session";
import { ActionButton } from "../ui/ActionButton";
import { Button } from "../ui/Button";
import { Badge, Empty, ErrorNotice, Notice } from "../ui/Notice";
import { Confirmation } from "./Confirmation";
import { FeedForm } from "./FeedForm";
import { t } from "./feedMessages";
import { useIncidentTime } from "./queries";
import { Warnings } from "./RowList";

export function Feeds({ incident }: { incident: string }) {
  const administers = useMe().data?.grants.some(({ role }) => role === "administrator") ?? false;
  const [adding, setAdding] = useState(false);
  const { data, error, refetch } = useQuery({
    queryKey: ["imports", "feeds", incident],
    queryFn: () => body(api.GET("/api/incidents/{id}/feeds", { params: { path: { id: incident } } })),
    refetchInterval: 5000,
  });
  return (
    <div className="stack">
      <ErrorNotice error={error} />
      {data?.length === 0 && !adding && <Empty icon={Rss}>{administers ? t.noFeeds : `${t.noFeeds} ${t.askAdministrator}`}</Empty>}
      <ul className="entries-list">
        {data?.map((feed) => (
          <Feed key={feed.id} incident={incident} feed={feed} administers={administers} onChange={refetch} />
        ))}
      </ul>
      {adding && <FeedForm incident={incident} onAdded={refetch} onClose={() => setAdding(false)} />}
      {administers && !adding && (
        <div>
          <Button icon={Plus} onClick={() => setAdding(true)}>
            {t.add}
          </Button>
        </div>
      )}
    </div>
  );
}

interface FeedProps {
  incident: string;
  feed: Schemas["FeedSummary"];
  administers: boolean;
  onChange: () => Promise<unknown>;
}

function Feed({ incident, feed: { id, name, address, health }, administers, onChange }: FeedProps) {
  const mayDispatch = useMayDispatch(incident);
  const time = useIncidentTime(incident);
  const [removing, setRemoving] = useState(false);
  const path = { id: incident, feed: id };
  const remove = (reopen: boolean) => () =>
    body(api.DELETE("/api/incidents/{id}/feeds/{feed}", { params: { path, query: { reopen } } })).then(onChange);

  return (
    <li className="stack">
      <div className="row">
        <div className="grow feed-name">
          <strong>{name}</strong> <Badge tone={health.error ? "danger" : "good"}>{health.error ? t.failing : t.working}</Badge>
          <p className="muted small wrapping">{address}</p>
          <p className="small">
            {health.succeededAt ? t.lastAnswer(time(health.succeededAt), health.closures, health.skipped) : t.neverAnswered}
          </p>
        </div>
        {mayDispatch && (
          <ActionButton
            small
            icon={RefreshCw}
            action={() => body(api.POST("/api/incidents/{id}/feeds/{feed}/poll", { params: { path } })).then(onChange)}
          >
            {t.pollNow}
          </ActionButton>
        )}
        {administers && (
          <Button small onClick={() => setRemoving(true)}>
            {t.remove}
          </Button>
        )}
      </div>
      {health.error && (
        <Notice tone="danger">
          {health.error} {t.nothingReopened}
        </Notice>
      )}
      <Warnings warnings={[...(health.kept > 0 ? [t.kept(health.kept)] : []), ...health.warnings]} />
      {removing && (
        <Confirmation
          choices={[
            [t.removeAndKeep, remove(false)],
            [t.removeAndReopen, remove(true)],
          ]}
          onCancel={() => setRemoving(false)}
        >
          {t.removeQuestion}
        </Confirmation>
      )}
    </li>
  );
}
