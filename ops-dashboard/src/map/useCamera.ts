import type { Position } from "geojson";
import { LngLatBounds, type Map as MapLibre } from "maplibre-gl";
import { useEffect, useRef } from "react";
import type { Selection } from "../desk/DeskContext";
import type { Picture } from "../picture/Picture";
import type { Bounds } from "./baseMap";
import { positionsOf, selectionFeatures } from "./focus";
import { placeOf, positionOf } from "./geometry";

/** With fewer sites than this the incident is still being set up, and the whole network is of more use. */
const leastSites = 5;

function boxOf(positions: Position[]): LngLatBounds {
  return positions.reduce((box, position) => box.extend(position as [number, number]), new LngLatBounds());
}

/** Undefined until the places of all its sites and units are known. */
function extentOf(picture: Picture): LngLatBounds | undefined {
  const { sites, roads, units } = picture.situation;
  const places = [...sites, ...units].map((thing) => placeOf(picture, thing));
  if (sites.length < leastSites || places.includes(undefined)) return undefined;
  return boxOf([...places, ...roads.map(({ at }) => at)].filter((at) => at !== undefined).map(positionOf));
}

/** Moves the map only if it must: a view that jumps at every click is tiring. */
function reveal(map: MapLibre, box: LngLatBounds, { kind, closeUp }: Selection) {
  const zoom = kind === "held" || kind === "duplicate" ? 17.5 : closeUp ? Math.max(14, map.getZoom()) : undefined;
  const view = map.getBounds();
  if (zoom || !view.contains(box.getNorthEast()) || !view.contains(box.getSouthWest())) {
    map.fitBounds(box, { padding: 50, maxZoom: zoom ?? map.getZoom(), duration: 0 });
  }
}

/** Opens on the incident and follows the selection. It gives the means to show everything again. */
export function useCamera(map: MapLibre | undefined, network: Bounds | undefined, picture: Picture, selection?: Selection): () => void {
  function showAll() {
    const box = extentOf(picture) ?? (network && new LngLatBounds([network.west, network.south, network.east, network.north]));
    if (box) map?.fitBounds(box, { padding: { top: 30, bottom: 30, left: 55, right: 55 }, maxZoom: 16, duration: 0 });
  }

  const opened = useRef(location.hash !== "" || picture.sites.size < leastSites);
  useEffect(() => {
    if (!map || opened.current || !extentOf(picture)) return;
    opened.current = true;
    showAll();
  });

  const revealed = useRef<Selection>(undefined);
  useEffect(() => {
    if (!map || !selection || selection.onMap || revealed.current === selection) return;
    const positions = positionsOf(selectionFeatures(picture, selection));
    if (positions.length === 0) return;
    revealed.current = selection;
    reveal(map, boxOf(positions), selection);
  }, [map, picture, selection]);

  return showAll;
}
