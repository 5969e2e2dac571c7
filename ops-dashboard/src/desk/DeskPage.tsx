import { Archive, LayoutList, MapIcon, Rss, Truck } from "lucide-react";
import { lazy, Suspense, useEffect, useState } from "react";
import { Link } from "wouter";
import { ApiError } from "../api/ApiError";
import { useMayDispatch } from "../app/session";
import { TopBar } from "../app/TopBar";
import { Feed } from "../feed/Feed";
import { Inspector } from "../inspector/Inspector";
import { ConnectionBadge, StaleBanner } from "../live/Connection";
import type { LiveState } from "../live/Follower";
import { useLive } from "../live/useLive";
import { CutOff } from "../overview/CutOff";
import { Deadlines } from "../overview/Deadlines";
import { Decisions } from "../overview/Decisions";
import { FirstSteps } from "../overview/FirstSteps";
import { Glance } from "../overview/Glance";
import { HelpBanner } from "../overview/HelpBanner";
import { PlanNews } from "../overview/PlanNews";
import type { Snapshot } from "../picture/snapshot";
import { usePicture } from "../picture/usePicture";
import { ReplayBar } from "../replay/ReplayBar";
import { useReplay } from "../replay/useReplay";
import { ReportForm } from "../reports/ReportForm";
import { Dock } from "../tables/Dock";
import { Button } from "../ui/Button";
import { common } from "../ui/messages";
import { Notice } from "../ui/Notice";
import { ForkBanner } from "../whatIf/ForkBanner";
import { t as whatIfText } from "../whatIf/messages";
import { DeskBar } from "./DeskBar";
import { DeskContext } from "./DeskContext";
import { t } from "./messages";
import { useDeskState } from "./useDeskState";
import "./desk.css";
import "./phone.css";

const MapView = lazy(() => import("../map/MapView"));

export function DeskPage({ id }: { id: string }) {
  const { data, status, error } = useLive(id);
  const refused = error instanceof ApiError && (error.status === 403 || error.status === 404);
  if (data && !refused) return <Desk newest={data} status={status} />;
  return (
    <>
      <TopBar title="">{!refused && <ConnectionBadge status={status} />}</TopBar>
      <main className="page">
        {refused ? (
          <Notice tone="danger">
            {t.missing} <Link href="/">{t.allIncidents}</Link>
          </Notice>
        ) : (
          <p className="muted">{common.loading}</p>
        )}
      </main>
    </>
  );
}

/** On a phone these are shown one at a time. */
const panes = [
  ["overview", LayoutList],
  ["map", MapIcon],
  ["units", Truck],
  ["reports", Rss],
] as const;

function Desk({ newest, status }: { newest: Snapshot; status: LiveState<Snapshot>["status"] }) {
  const { id, name, closed, forkOf, timeZone } = newest.incident;
  const replay = useReplay(newest.incident);
  const picture = usePicture(replay.snapshot ?? newest);
  const desk = useDeskState(picture, useMayDispatch(id) && !closed && !replay.wanted);
  const [pane, setPane] = useState<(typeof panes)[number][0]>("overview");
  const { selection, draft } = desk;
  const stale = status !== "live" && !replay.wanted;
  useEffect(() => {
    document.title = forkOf ? `${whatIfText.whatIf}: ${name}` : name;
  }, [name, forkOf]);

  return (
    <DeskContext value={desk}>
      <div className={`desk ${forkOf ? "is-fork" : ""} ${stale ? "is-stale" : ""}`} data-pane={draft || selection ? "detail" : pane}>
        <DeskBar status={status} replay={replay} />
        {stale && <StaleBanner asOf={newest.situation.asOf} timeZone={timeZone} />}
        {!forkOf && !replay.wanted && <HelpBanner />}
        {forkOf && <ForkBanner origin={forkOf.incident} />}
        {replay.wanted && <ReplayBar replay={replay} newest={newest.situation.sequence} />}
        {closed && (
          <div className="banner tone-neutral" role="status">
            <Archive aria-hidden /> <strong>{t.closed}</strong> {t.closedDetail}
          </div>
        )}
        <main className="desk-body">
          <div className="desk-overview">
            <FirstSteps />
            <Decisions />
            <CutOff />
            <Deadlines />
          </div>
          <Glance />
          <div className="desk-map">
            <Suspense>
              <MapView />
            </Suspense>
          </div>
          <Dock />
          <div className="desk-side">
            {draft && <ReportForm key={draft.id} draft={draft} />}
            {!draft && (selection ? <Inspector key={selection.kind + selection.id} selection={selection} /> : <PlanNews />)}
            {!draft && <Feed />}
          </div>
        </main>
        <nav className="desk-panes" aria-label={t.views}>
          {panes.map(([name, icon]) => (
            <Button key={name} variant="quiet" icon={icon} aria-pressed={pane === name} onClick={() => [setPane(name), desk.select()]}>
              {t[name]}
            </Button>
          ))}
        </nav>
      </div>
    </DeskContext>
  );
}
