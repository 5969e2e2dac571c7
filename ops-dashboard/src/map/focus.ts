import type { Feature, Position } from "geojson";
import type { Schemas } from "../api/client";
import type { Selection } from "../desk/DeskContext";
import type { Picture } from "../picture/Picture";
import { isWork } from "../picture/work";
import type { Draft } from "../reports/draft";
import { linesFeature, linesOf, placeOf, placeOfRoad, placeOfStep, pointFeature, positionOf } from "./geometry";

type Point = Schemas["GeoPoint"];

const ring = (at: Point | undefined) => pointFeature(at, { mark: "ring" });
const stop = (at: Point | undefined, number?: number) => pointFeature(at, { mark: "stop", ...(number && { label: String(number) }) });
const glow = (picture: Picture, roads: readonly string[]) => linesFeature(linesOf(picture.atlas, roads), { mark: "road" });

function heldFeatures(picture: Picture, id: string): Feature[] {
  const held = picture.snapshot.review.held.find((report) => report.id === id);
  if (!held) return [];
  const reported = held.cause === "swapped" || held.cause === "noPosition" ? undefined : (held.original as { at?: Point }).at;
  return [
    ...pointFeature(reported, { kind: "held", id, icon: "held" }),
    ...held.candidates.flatMap(({ road, at }, index) => [...glow(picture, [road]), ...stop(at, index + 1)]),
  ];
}

/** What marks the selection on the map. The map also moves to show these. */
export function selectionFeatures(picture: Picture, selection: Selection | undefined): Feature[] {
  if (!selection) return [];
  switch (selection.kind) {
    case "road":
      return [...glow(picture, [selection.id]), ...ring(selection.at ?? placeOfRoad(picture, selection.id))];
    case "site":
      return ring(placeOf(picture, picture.sites.get(selection.id)));
    case "need":
      return ring(placeOf(picture, picture.sites.get(picture.needs.get(selection.id)?.site ?? "")));
    case "unit": {
      const stops = picture.steps(selection.id).filter(isWork).slice(0, 12);
      return [
        ...ring(placeOf(picture, picture.units.get(selection.id))),
        ...stops.flatMap((step, index) => stop(placeOfStep(picture, step), index + 1)),
      ];
    }
    case "held":
      return heldFeatures(picture, selection.id);
    case "duplicate":
      return (selection.roads ?? []).flatMap((road, index) => [
        ...glow(picture, [road]),
        ...stop(picture.conditions.get(road)?.at, index + 1),
      ]);
    default:
      return selection.roads?.length ? glow(picture, selection.roads) : [...ring(selection.at), ...heldFeatures(picture, selection.id)];
  }
}

export function draftFeatures(picture: Picture, { values, outline = [] }: Draft): Feature[] {
  const { road, roads = [], at } = values as { road?: string; roads?: string[]; at?: Point };
  const border = [...outline, ...outline.slice(0, 1)].map(positionOf);
  const area: Feature = { type: "Feature", geometry: { type: "Polygon", coordinates: [border] }, properties: { mark: "area" } };
  return [
    ...glow(picture, road ? [road] : roads),
    ...(at && Math.abs(at.lat) <= 90 ? [...ring(at), ...stop(at)] : []),
    ...(outline.length > 2 ? [area] : []),
    ...linesFeature(outline.length > 1 ? [border] : [], { mark: "outline" }),
    ...outline.flatMap((corner) => stop(corner)),
  ];
}

export function positionsOf(features: readonly Feature[]): Position[] {
  return features.flatMap(({ geometry }) => {
    if (geometry.type === "Point") return [geometry.coordinates];
    return geometry.type === "MultiLineString" ? geometry.coordinates.flat() : [];
  });
}
