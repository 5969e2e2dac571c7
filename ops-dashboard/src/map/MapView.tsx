import { Maximize, Minus, Plus } from "lucide-react";
import type { MapMouseEvent } from "maplibre-gl";
import { useEffect, useEffectEvent, useMemo, useRef, useState } from "react";
import { useDesk } from "../desk/DeskContext";
import { type Form, forms } from "../reports/forms";
import { IconButton } from "../ui/Button";
import { ErrorNotice, Notice } from "../ui/Notice";
import { useAction } from "../ui/useAction";
import { click, isOverSomething } from "./clicks";
import { blockageFeatures, coverageFeatures, routeFeatures, shutFeatures, siteFeatures, unitFeatures } from "./features";
import { draftFeatures, selectionFeatures } from "./focus";
import { Legend } from "./Legend";
import { t } from "./messages";
import { useCamera } from "./useCamera";
import { useFeatures, useMap } from "./useMap";
import "./map.css";

export default function MapView() {
  const desk = useDesk();
  const { picture, selection, draft } = desk;
  const container = useRef<HTMLDivElement>(null);
  const { map, loaded, bounds, unsupported, backgroundFailed } = useMap(container, picture.incident.network);
  const [showCoverage, setShowCoverage] = useState(true);
  const unit = selection?.kind === "unit" ? selection.id : undefined;

  const coverage = useMemo(() => (showCoverage ? coverageFeatures(picture) : []), [picture, showCoverage]);
  const routes = useMemo(() => routeFeatures(picture, unit), [picture, unit]);
  const [shut, blockages, sites, units] = useMemo(
    () => [shutFeatures(picture), blockageFeatures(picture), siteFeatures(picture), unitFeatures(picture)] as const,
    [picture],
  );
  const focus = useMemo(() => (draft ? draftFeatures(picture, draft) : selectionFeatures(picture, selection)), [picture, selection, draft]);
  useFeatures(map, "coverage", coverage);
  useFeatures(map, "routes", routes);
  useFeatures(map, "shut", shut);
  useFeatures(map, "blockages", blockages);
  useFeatures(map, "sites", sites);
  useFeatures(map, "units", units);
  useFeatures(map, "focus", focus);

  // A village that is a site has the site's label, with its state.
  const siteNames = JSON.stringify(picture.situation.sites.flatMap(({ name }) => name ?? []));
  useEffect(() => {
    if (map?.style)
      map.setFilter("place-names", [
        "all",
        ["==", ["get", "kind"], "settlement"],
        ["!", ["in", ["get", "name"], ["literal", JSON.parse(siteNames)]]],
      ]);
  }, [map, siteNames]);

  const showAll = useCamera(map, bounds, picture, selection);

  const placing = draft && (forms[draft.type] as Form).place;
  const latest = useRef(desk);
  latest.current = desk;
  const clicking = useAction((event: MapMouseEvent) => click(event.target, event, () => latest.current));
  const onClick = useEffectEvent(clicking.run);
  const onHover = useEffectEvent((event: MapMouseEvent) => {
    if (event.target.isMoving()) return;
    event.target.getCanvas().style.cursor = placing ? "crosshair" : isOverSomething(event.target, event) ? "pointer" : "";
  });
  useEffect(() => {
    if (!map) return;
    const drawn = (value: boolean) => () => container.current?.setAttribute("aria-busy", String(!value));
    const listeners = [
      map.on("click", onClick),
      map.on("mousemove", onHover),
      map.on("dataloading", drawn(false)),
      map.on("idle", drawn(true)),
    ];
    return () => {
      for (const listener of listeners) listener.unsubscribe();
    };
  }, [map]);

  return (
    <div className="map">
      <div ref={container} className="map-canvas" aria-busy={!unsupported} />
      <div className="map-tools">
        <IconButton icon={Plus} label={t.zoomIn} onClick={() => map?.zoomIn()} />
        <IconButton icon={Minus} label={t.zoomOut} onClick={() => map?.zoomOut()} />
        <IconButton icon={Maximize} label={t.whole} onClick={showAll} />
      </div>
      <div className="map-notices">
        {!loaded && !unsupported && <p className="muted">{t.drawing}</p>}
        {unsupported && <Notice tone="warning">{t.unsupported}</Notice>}
        {backgroundFailed && <Notice tone="warning">{t.backgroundFailed}</Notice>}
        <ErrorNotice error={clicking.error} />
      </div>
      <Legend coverage={picture.snapshot.coverage?.sweepRequested ? showCoverage : undefined} onCoverage={setShowCoverage} />
    </div>
  );
}
