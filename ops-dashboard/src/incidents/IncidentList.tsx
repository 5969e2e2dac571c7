import { useQuery } from "@tanstack/react-query";
import { Archive, ArchiveRestore, GitFork, MapIcon, Plus, Siren } from "lucide-react";
import { useEffect, useRef, useState } from "react";
import { Link } from "wouter";
import { navigate } from "wouter/use-browser-location";
import { api, body, type Schemas } from "../api/client";
import { upload } from "../api/upload";
import { useMayDispatch } from "../app/session";
import { TopBar } from "../app/TopBar";
import { formatClock, formatDay } from "../i18n/time";
import { ActionButton } from "../ui/ActionButton";
import { Button } from "../ui/Button";
import { optionsOf } from "../ui/fields";
import { Empty, ErrorNotice } from "../ui/Notice";
import { useAction } from "../ui/useAction";
import { t } from "./messages";
import { setClosed } from "./settings";
import "./incidents.css";

type Incident = Schemas["IncidentSummary"];

const groupOf = ({ closed, forkOf }: Incident) => (closed ? "closed" : forkOf ? "forks" : "open");
const icons = { open: Siren, forks: GitFork, closed: Archive };

export function IncidentList() {
  const mayDispatch = useMayDispatch();
  const { data: incidents, error } = useQuery({
    queryKey: ["incidents"],
    queryFn: () => body(api.GET("/api/incidents")),
    refetchInterval: 15_000,
  });
  const file = useRef<HTMLInputElement>(null);
  const [sent, setSent] = useState(0);
  const restore = useAction(async (archive: File) =>
    navigate(`/incidents/${(await upload<{ id: string }>("/api/archives", archive, setSent)).id}`),
  );
  useEffect(() => {
    document.title = t.incidents;
  }, []);

  return (
    <>
      <TopBar title="" />
      <main className="page stack">
        <div className="row">
          <h2 className="page-title grow">{t.incidents}</h2>
          {mayDispatch && (
            <>
              <input
                ref={file}
                type="file"
                hidden
                onChange={({ target }) => {
                  if (target.files?.[0]) restore.run(target.files[0]);
                  target.value = "";
                }}
              />
              <Button icon={ArchiveRestore} disabled={restore.busy} onClick={() => file.current?.click()}>
                {restore.busy ? t.restoring : t.restore}
              </Button>
              <Link href="/new" className="button button-primary">
                <Plus aria-hidden /> {t.newIncident}
              </Link>
            </>
          )}
        </div>
        {restore.busy && <progress aria-label={t.restoring} value={sent < 1 ? sent : undefined} />}
        <ErrorNotice error={restore.error ?? error} />
        {incidents?.length === 0 && (
          <div className="card">
            <Empty icon={MapIcon}>{t.none}</Empty>
          </div>
        )}
        {optionsOf(t.groups).map(([group, title]) => {
          const members = incidents?.filter((incident) => groupOf(incident) === group) ?? [];
          return (
            members.length > 0 && (
              <section key={group} aria-label={title} className={`incidents incidents-${group}`}>
                <h3>{title}</h3>
                <ul className="card">
                  {members.map((incident) => (
                    <Row key={incident.id} incident={incident} />
                  ))}
                </ul>
              </section>
            )
          );
        })}
      </main>
    </>
  );
}

function Row({ incident }: { incident: Incident }) {
  const { id, name, closed, openedAt, timeZone } = incident;
  const Icon = icons[groupOf(incident)];
  return (
    <li className="row">
      <Icon aria-hidden />
      <Link href={`/incidents/${id}`} className="grow">
        <strong>{name}</strong>
        <span className="muted small">{t.opened(`${formatDay(openedAt, timeZone)}, ${formatClock(openedAt, timeZone)}`)}</span>
      </Link>
      {useMayDispatch(id) && (
        <ActionButton small action={() => setClosed(id, !closed)}>
          {closed ? t.reopen : t.close}
        </ActionButton>
      )}
    </li>
  );
}
