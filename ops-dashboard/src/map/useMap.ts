import { replaceEqualDeep, useQuery } from "@tanstack/react-query";
import type { Feature } from "geojson";
import {
  AttributionControl,
  type CameraOptions,
  type GeoJSONSource,
  type Map as MapLibre,
  ScaleControl,
  type StyleSpecification,
} from "maplibre-gl";
import { type RefObject, useEffect, useRef, useState } from "react";
import { api, body } from "../api/client";
import { useBackgroundUrl } from "../app/Preferences";
import { useDark } from "../ui/theme";
import { createMap } from "./baseMap";
import { markerImages } from "./markers";
import { groundLayers, lineLayers, type SourceName, sourceNames } from "./overlayStyle";
import { paletteOf } from "./palette";
import { pointLayers } from "./pointStyle";

const denseRoads = 25_000;

async function loadStyle(url: string): Promise<StyleSpecification> {
  const style = await (await fetch(url, { signal: AbortSignal.timeout(10_000) })).json();
  if (!Array.isArray(style.layers)) throw new Error("Not a map style.");
  return style;
}

/** The camera that an address such as #14/42.54/1.47 asks for. */
function linkedCamera(): CameraOptions | undefined {
  const [zoom = Number.NaN, lat = Number.NaN, lon = Number.NaN] = location.hash.slice(1).split("/").map(Number);
  return zoom > 0 && Math.abs(lat) <= 90 && Math.abs(lon) <= 180 ? { zoom, center: [lon, lat] } : undefined;
}

/** The map with the desk's empty layers, once it can be drawn on. A new theme or background makes it anew, with the same view. */
export function useMap(container: RefObject<HTMLElement | null>, network: string) {
  const [map, setMap] = useState<MapLibre>();
  const [loaded, setLoaded] = useState(false);
  const [unsupported, setUnsupported] = useState(false);
  const camera = useRef(linkedCamera());
  const dark = useDark();
  const url = useBackgroundUrl();
  const forGood = { staleTime: Number.POSITIVE_INFINITY };
  const background = useQuery({
    queryKey: ["background", url],
    queryFn: () => loadStyle(url ?? ""),
    enabled: Boolean(url),
    retry: false,
    ...forGood,
  });
  const { data: summary } = useQuery({
    queryKey: ["network", network],
    queryFn: () => body(api.GET("/api/networks/{id}", { params: { path: { id: network } } })),
    retry: true,
    ...forGood,
  });

  useEffect(() => {
    if (!container.current || !summary) return;
    let made: MapLibre;
    try {
      made = createMap(container.current, network, summary.bounds, { background: background.data, dense: summary.roads > denseRoads });
    } catch {
      return setUnsupported(true);
    }
    if (camera.current) made.jumpTo(camera.current);
    made.addControl(
      new AttributionControl({ compact: false, customAttribution: /\.osm\b|\.pbf$/i.test(summary.name) ? "© OpenStreetMap" : undefined }),
    );
    made.addControl(new ScaleControl(), "bottom-right");

    made.once("load", () => setLoaded(true));
    let removed = false;
    const colours = paletteOf(dark);
    Promise.all([markerImages(colours), made.once("style.load")]).then(([images]) => {
      if (removed) return;
      for (const image of images) made.addImage(...image);
      for (const name of sourceNames)
        made.addSource(name, { type: "geojson", data: { type: "FeatureCollection", features: [] }, maxzoom: 16 });
      for (const layer of groundLayers(colours)) made.addLayer(layer, "road-track");
      for (const layer of lineLayers(colours)) made.addLayer(layer, "road-names");
      for (const layer of pointLayers(colours)) made.addLayer(layer);
      setMap(made);
    });
    return () => {
      removed = true;
      camera.current = { center: made.getCenter(), zoom: made.getZoom() };
      setMap(undefined);
      made.remove();
    };
  }, [container, network, summary, dark, background.data]);

  return { map, loaded, bounds: summary?.bounds, unsupported, backgroundFailed: background.isError };
}

/** Sends features to the map's worker, unless they are the same as last time: that is the costly part of an update. */
export function useFeatures(map: MapLibre | undefined, source: SourceName, features: Feature[]) {
  const sent = useRef<{ map?: MapLibre; features?: Feature[] }>({});
  useEffect(() => {
    const next = replaceEqualDeep(sent.current.features, features);
    if (sent.current.map === map && sent.current.features === next) return;
    sent.current = { map, features: next };
    if (map?.style) map.getSource<GeoJSONSource>(source)?.setData({ type: "FeatureCollection", features });
  }, [map, source, features]);
}
