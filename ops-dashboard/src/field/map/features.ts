import type { Feature } from "geojson";
import type { Progress } from "../order/progress";
import type { Brief, Point, Road, Stop } from "../types";
import type { Atlas } from "./atlas";
import { type Position, positionOf } from "./geometry";

function point(at: Point, properties = {}): Feature {
  return { type: "Feature", geometry: { type: "Point", coordinates: positionOf(at) }, properties };
}

function lines(coordinates: number[][] = [], properties = {}): Feature[] {
  return coordinates.length > 1 ? [{ type: "Feature", geometry: { type: "LineString", coordinates }, properties }] : [];
}

export const roadFeatures = (roads: Atlas["roads"]) =>
  [...roads.values()].flatMap((road) => lines(road.line, { name: road.name ?? "", class: road.class }));

/** A village that is also a site is named once. */
export function placeFeatures(cells: Atlas["cells"], sites: Brief["sites"]): Feature[] {
  const names = new Set(sites.map((site) => site.name.toLowerCase()));
  const others = [...cells.values()].flatMap((cell) => cell.places).filter((place) => !names.has(place.name.toLowerCase()));
  return [...sites, ...others].map(({ at, name }) => point(at, { name }));
}

export const routeFeatures = (ways: Position[][]) => ways.flatMap((way, index) => lines(way, { first: index === 0 }));

/** Their signs lie above everything else, so a road that the unit is to clear, and that has its number, gets none. */
export function hazardFeatures({ hazards, stops }: Progress, roads: Atlas["roads"]): Feature[] {
  const isJob = (road: string) => stops.some((stop) => stop.kind === "clear" && stop.road === road);
  return hazards.flatMap(({ road, at, unsafe }) => [...(isJob(road) && !unsafe ? [] : [point(at)]), ...lines(roads.get(road)?.line)]);
}

/** Of several stops at one place, the earliest is shown. */
export const stopFeatures = (stops: Stop[]) =>
  stops.flatMap(({ at }, index) =>
    stops.findIndex((stop) => stop.at.lat === at.lat && stop.at.lon === at.lon) === index
      ? [point(at, { number: `${index + 1}`, first: index === 0 })]
      : [],
  );

export const hereFeatures = (here: Point | undefined) => (here ? [point(here)] : []);

export const pickedFeatures = (road: Road | undefined) => lines(road?.line);
