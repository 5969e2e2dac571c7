import "maplibre-gl/dist/maplibre-gl.css";
import type { Feature } from "geojson";
import { type GeoJSONSource, LngLatBounds, Map as MapLibre, setWorkerUrl } from "maplibre-gl";
import workerUrl from "maplibre-gl/dist/maplibre-gl-worker.mjs?worker&url";
import { type Ref, useEffect, useImperativeHandle, useMemo, useRef, useState } from "react";
import { nightColours } from "../device/settings";
import type { Progress } from "../order/progress";
import type { Brief, Point, Road } from "../types";
import { atlas, cellsAround, loadCells } from "./atlas";
import { hazardFeatures, hereFeatures, pickedFeatures, placeFeatures, roadFeatures, routeFeatures, stopFeatures } from "./features";
import { lineOf, type Position, positionOf } from "./geometry";
import { type Source, styleFor } from "./style";

setWorkerUrl(workerUrl);

export interface MapControl {
  zoomBy(levels: number): void;
  centreOn(point: Point): void;
}

export interface MapProps {
  brief: Brief;
  progress: Progress;
  here?: Point;
  /** A still picture that lets the page scroll. */
  still?: boolean;
  /** Where to open, close up. Otherwise the map frames the way to the first stop. */
  centre?: Point;
  picked?: Road;
  /** With this, a tap centres the map. */
  onCentre?: (point: Point) => void;
  control?: Ref<MapControl>;
}

/** Redraws a source when what it is drawn from has changed. */
function useSource<A, B>(map: MapLibre | undefined, source: Source, draw: (first: A, second: B) => Feature[], first: A, second?: B) {
  useEffect(() => {
    map?.getSource<GeoJSONSource>(source)?.setData({ type: "FeatureCollection", features: draw(first, second as B) });
  }, [map, source, draw, first, second]);
}

export default function MapCanvas({ brief, progress, here, still, centre, picked, onCentre, control }: MapProps) {
  const { stops } = progress;
  const container = useRef<HTMLDivElement>(null);
  const [map, setMap] = useState<MapLibre>();
  const { cells, roads } = atlas.use();
  const opening = useRef({ still, centre: centre ?? here ?? stops[0]?.at });

  useEffect(() => {
    const { still, centre } = opening.current;
    const created = new MapLibre({
      container: container.current as HTMLElement,
      style: styleFor(nightColours.get() === "on"),
      center: centre && positionOf(centre),
      zoom: 14.5,
      minZoom: 7,
      maxZoom: 18,
      interactive: !still,
      attributionControl: false,
      dragRotate: false,
      touchPitch: false,
      fadeDuration: 0,
      pixelRatio: Math.min(devicePixelRatio, 2),
    });
    created.touchZoomRotate.disableRotation();
    created.once("load", () => setMap(created));
    created.on("moveend", () => still || loadCells(cellsAround({ lat: created.getCenter().lat, lon: created.getCenter().lng })));
    created.on("render", () => container.current?.setAttribute("aria-busy", String(!created.loaded())));
    return () => created.remove();
  }, []);

  const ways = useMemo(() => stops.map((stop) => lineOf(stop, roads).line), [stops, roads]);
  useSource(map, "roads", roadFeatures, roads);
  useSource(map, "places", placeFeatures, cells, brief.sites);
  useSource(map, "route", routeFeatures, ways);
  useSource(map, "hazards", hazardFeatures, progress, roads);
  useSource(map, "stops", stopFeatures, stops);
  useSource(map, "here", hereFeatures, here);
  useSource(map, "picked", pickedFeatures, picked);

  const framed = useRef(false);
  useEffect(() => {
    // A map in the user's hands is framed once, and then left where they put it.
    if (!map || centre || (framed.current && !still)) return;
    const points: Position[] = [...(ways[0] ?? []), ...[stops[0]?.at ?? here].flatMap((at) => (at ? [positionOf(at)] : []))];
    if (points.length === 0) return;
    framed.current = true;
    const bounds = points.reduce((all, each) => all.extend(each), new LngLatBounds());
    map.fitBounds(bounds, {
      padding: still ? 34 : { top: 50, bottom: 50, left: 40, right: 100 },
      maxZoom: stops[0] ? 15 : 13,
      animate: false,
    });
  }, [map, centre, still, ways, stops, here]);

  useEffect(() => {
    if (!map || !onCentre) return;
    const report = () => onCentre({ lat: map.getCenter().lat, lon: map.getCenter().lng });
    const listeners = [map.on("moveend", report), map.on("click", ({ lngLat }) => map.easeTo({ center: lngLat, duration: 200 }))];
    report();
    return () => {
      for (const listener of listeners) listener.unsubscribe();
    };
  }, [map, onCentre]);

  useImperativeHandle(control, () => ({
    zoomBy: (levels) => map?.easeTo({ zoom: map.getZoom() + levels, duration: 200 }),
    centreOn: (at) => map?.easeTo({ center: positionOf(at), zoom: Math.max(map.getZoom(), 14), duration: 200 }),
  }));

  const credit = cells.values().next().value?.credit;
  return (
    <>
      <div ref={container} className="map-canvas" aria-busy="true" />
      {credit && <p className="map-credit">{credit}</p>}
    </>
  );
}
