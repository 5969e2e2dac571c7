import { CircleCheckBig, Download, Hourglass, Maximize2 } from "lucide-react";
import { useEffect, useRef } from "react";
import { atlas } from "../map/atlas";
import { lineOf } from "../map/geometry";
import { gpxOf } from "../map/gpx";
import { RoadMap } from "../map/RoadMap";
import { t } from "../messages";
import { joined, matterOf, placeOf, timeOf, titleOf, verbOf } from "../messages/wording";
import { useField } from "../order/FieldContext";
import type { Stop } from "../types";
import { stopIcons } from "../ui/icons";
import { Key } from "../ui/Key";
import { Dock } from "./Dock";
import { Notices, SharingQuestion, StopWarnings } from "./Notices";
import { StopCard } from "./StopCard";
import { TopBar } from "./TopBar";
import { Way } from "./Way";

export function OrderScreen({ onJoinAgain }: { onJoinAgain: () => void }) {
  const { brief, progress, open } = useField();
  const { roads } = atlas.use();
  const [stop, ...later] = progress.stops;
  const isMapWhole = progress.stops.every((each) => lineOf(each, roads).whole);

  // Another job, and its warnings, must not begin out of sight.
  const body = useRef<HTMLElement>(null);
  const job = `${progress.order} ${stop?.step}`;
  useEffect(() => void (job && body.current?.scrollTo(0, 0)), [job]);

  function saveGpx() {
    const gpx = new Blob([gpxOf(brief.unit.name, progress.stops, roads, titleOf)], { type: "application/gpx+xml" });
    const link = Object.assign(document.createElement("a"), { href: URL.createObjectURL(gpx), download: `${brief.unit.name}.gpx` });
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  }

  return (
    <div className="screen">
      <TopBar />
      <main ref={body} className="body order">
        <div className="order-now">
          <Notices onJoinAgain={onJoinAgain} />
          {stop && <StopWarnings stop={stop} />}
          {stop ? <StopCard stop={stop} /> : <StandBy />}
          <SharingQuestion />
        </div>
        <div className="map-preview">
          <RoadMap still />
          <button type="button" aria-label={t.openMap} onClick={() => open("map")}>
            <Maximize2 aria-hidden />
          </button>
        </div>
        <div className="order-rest">
          {!isMapWhole && <p className="muted small">{t.mapIncomplete}</p>}
          {stop && stop.way.length > 0 && <Way key={job} stop={stop} />}
          {later.length > 0 && <NextJobs stops={later} />}
          {stop && (
            <Key icon={Download} disabled={!isMapWhole} onPress={saveGpx}>
              {t.saveGpx}
            </Key>
          )}
        </div>
      </main>
      <Dock />
    </div>
  );
}

function StandBy() {
  const { state } = useField().progress;
  const isDone = state === "done" || state === "accepted";
  const Icon = isDone ? CircleCheckBig : Hourglass;
  return (
    <section className="card stand-by">
      <Icon className="emblem" aria-hidden />
      <h2 className="headline">{isDone ? t.allDone : state === "declined" ? t.declined : t.noOrder}</h2>
      <p>{t.standBy}</p>
    </section>
  );
}

function NextJobs({ stops }: { stops: Stop[] }) {
  const { brief } = useField();
  return (
    <section aria-label={t.nextJobs}>
      <h2 className="caption">{t.nextJobs}</h2>
      <ol className="card rows">
        {stops.map((stop, index) => {
          const Icon = stopIcons[stop.kind];
          return (
            <li key={stop.step}>
              <Icon aria-hidden />
              <div>
                <strong>
                  {index + 2}. {placeOf(stop)}
                </strong>
                <p className="muted small">{joined(verbOf(stop), matterOf(stop, brief), stop.near && t.near(stop.near))}</p>
              </div>
              <span className="figure">{timeOf(stop.start, brief)}</span>
            </li>
          );
        })}
      </ol>
    </section>
  );
}
