import "maplibre-gl/dist/maplibre-gl.css";
import { Map as MapLibre, setWorkerUrl } from "maplibre-gl";
import workerUrl from "maplibre-gl/dist/maplibre-gl-worker.mjs?worker&url";
import { defineMessages } from "../i18n/messages";
import { isDark } from "../ui/theme";
import { baseStyle, type Look } from "./baseStyle";
import { paletteOf } from "./palette";

setWorkerUrl(workerUrl);

const t = defineMessages({ map: "Map" }, { map: "Mapa" });

export interface Bounds {
  south: number;
  west: number;
  north: number;
  east: number;
}

/** A north-up map of a network's roads. Nothing on it fades or glides, so that it costs nothing at rest, even with no GPU. */
export function createMap(container: HTMLElement, network: string, bounds: Bounds, look: Look = {}): MapLibre {
  const map = new MapLibre({
    container,
    style: baseStyle(network, paletteOf(isDark()), look),
    bounds: [bounds.west, bounds.south, bounds.east, bounds.north],
    fitBoundsOptions: { padding: 28, maxZoom: 16 },
    attributionControl: false,
    locale: { "Map.Title": t.map },
    fadeDuration: 0,
    renderWorldCopies: false,
    dragRotate: false,
    touchPitch: false,
    maxZoom: 18.5,
  });
  map.touchZoomRotate.disableRotation();
  map.keyboard.disableRotation();
  return map;
}
