import type { Feature, Position } from "geojson";
import type { Schemas } from "../api/client";
import type { Atlas } from "../picture/Atlas";
import type { Picture } from "../picture/Picture";

type Point = Schemas["GeoPoint"];
type Properties = Record<string, unknown>;

export const positionOf = ({ lon, lat }: Point): Position => [lon, lat];

export function pointFeature(at: Point | undefined, properties: Properties): Feature[] {
  return at ? [{ type: "Feature", geometry: { type: "Point", coordinates: positionOf(at) }, properties }] : [];
}

export function linesFeature(lines: Position[][], properties: Properties): Feature[] {
  return lines.length > 0 ? [{ type: "Feature", geometry: { type: "MultiLineString", coordinates: lines }, properties }] : [];
}

export function linesOf(atlas: Atlas, roads: readonly string[]): Position[][] {
  return roads.map((id) => atlas.road(id)?.line).filter((line) => line !== undefined);
}

/** A step's way as one line in the direction of travel; none until all its roads are known, so that no gap is drawn as a road. */
export function wayOf(atlas: Atlas, { from, road, roads = [], kind }: Schemas["PlanStep"]): Position[][] {
  const shapes = (kind === "clear" && road ? [road] : roads).map((id) => atlas.road(id));
  const way: Position[] = [];
  let node = from;
  for (const shape of shapes) {
    if (!shape) return [];
    const forwards = shape.from === node;
    way.push(...(forwards ? shape.line : shape.line.toReversed()));
    node = forwards ? shape.to : shape.from;
  }
  return way.length > 0 ? [way] : [];
}

export function placeOf(picture: Picture, thing: { at?: Point; node: string } | undefined): Point | undefined {
  return thing && (thing.at ?? picture.atlas.node(thing.node));
}

export function placeOfRoad(picture: Picture, road: string): Point | undefined {
  const at = picture.conditions.get(road)?.at;
  if (at) return at;
  const line = picture.atlas.road(road)?.line ?? [];
  const [[lonA = 0, latA = 0] = [], [lonB = 0, latB = 0] = []] = [line[(line.length - 1) >> 1], line[line.length >> 1]];
  return line.length > 0 ? { lon: (lonA + lonB) / 2, lat: (latA + latB) / 2 } : undefined;
}

export function placeOfStep(picture: Picture, { road, site, to }: Schemas["PlanStep"]): Point | undefined {
  if (road) return placeOfRoad(picture, road);
  return site ? placeOf(picture, picture.sites.get(site)) : picture.atlas.node(to ?? "");
}
