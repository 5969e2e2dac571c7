import type { Feature, Geometry } from "geojson";
import { type GeoJSONSource, LngLatBounds, type Map as MapLibre, NavigationControl } from "maplibre-gl";
import { useEffect, useRef, useState } from "react";
import { type Bounds, createMap } from "../map/baseMap";
import { type Palette, paletteOf } from "../map/palette";
import { isDark } from "../ui/theme";

export type Colour = keyof Palette;
export type Point = { lat: number; lon: number };

export function linesOf(coordinates: number[][][], colour: Colour, width: number): Feature {
  return featureOf({ type: "MultiLineString", coordinates }, colour, width);
}

export function dotAt({ lat, lon }: Point, colour: Colour, radius: number): Feature {
  return featureOf({ type: "Point", coordinates: [lon, lat] }, colour, radius);
}

function featureOf(geometry: Geometry, colour: Colour, size: number): Feature {
  return { type: "Feature", geometry, properties: { colour: paletteOf(isDark())[colour], size } };
}

export function Swatch({ colour }: { colour: Colour }) {
  return <span className="swatch" style={{ background: paletteOf(isDark())[colour] }} />;
}

interface SketchProps {
  /** Drawn underneath; a map that is not stored yet has none. */
  network?: string;
  bounds: Bounds;
  features: Feature[];
  /** What to bring into view. */
  focus?: Point[];
}

export function SketchMap({ network, bounds: { south, west, north, east }, features, focus }: SketchProps) {
  const container = useRef<HTMLDivElement>(null);
  const [map, setMap] = useState<MapLibre>();

  useEffect(() => {
    const made = container.current && tryMap(container.current, network, { south, west, north, east });
    made?.once("style.load", () => {
      addLayers(made);
      setMap(made);
    });
    return () => {
      setMap(undefined);
      made?.remove();
    };
  }, [network, south, west, north, east]);

  useEffect(() => {
    if (map?.style) map.getSource<GeoJSONSource>("sketch")?.setData({ type: "FeatureCollection", features });
  }, [map, features]);

  useEffect(() => {
    const box = focus?.reduce((all, point) => all.extend(point), new LngLatBounds());
    if (map?.style && box && !box.isEmpty()) map.fitBounds(box, { padding: 40, maxZoom: 16, animate: false });
  }, [map, focus]);

  return <div ref={container} className="sketch-map" />;
}

// Without WebGL there is no map, and the lists beside it still say everything.
function tryMap(container: HTMLElement, network: string | undefined, bounds: Bounds): MapLibre | undefined {
  try {
    const map = createMap(container, network ?? "none", bounds);
    if (!network) map.setStyle({ version: 8, sources: {}, layers: [] }, { diff: false });
    return map.addControl(new NavigationControl({ showCompass: false }));
  } catch {
    return undefined;
  }
}

function addLayers(map: MapLibre) {
  map.addSource("sketch", { type: "geojson", data: { type: "FeatureCollection", features: [] }, maxzoom: 15, tolerance: 0.1 });
  map.addLayer({
    id: "sketch-lines",
    type: "line",
    source: "sketch",
    layout: { "line-cap": "round" },
    paint: { "line-color": ["get", "colour"], "line-width": ["get", "size"] },
  });
  map.addLayer({
    id: "sketch-dots",
    type: "circle",
    source: "sketch",
    filter: ["==", ["geometry-type"], "Point"],
    paint: {
      "circle-color": ["get", "colour"],
      "circle-radius": ["get", "size"],
      "circle-stroke-color": paletteOf(isDark()).halo,
      "circle-stroke-width": 1,
    },
  });
}
