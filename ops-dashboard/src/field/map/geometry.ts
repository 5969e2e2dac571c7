import type { Point, Road, Stop } from "../types";

const metresPerDegree = 111_195;

export type Position = [lon: number, lat: number];

export const positionOf = ({ lat, lon }: Point): Position => [lon, lat];

/** Metres east and north of `origin`. A plane is exact enough over the few kilometres that a phone deals with. */
function offset(origin: Point, [lon = 0, lat = 0]: readonly number[]): [number, number] {
  return [(lon - origin.lon) * metresPerDegree * Math.cos((origin.lat * Math.PI) / 180), (lat - origin.lat) * metresPerDegree];
}

export function metresBetween(from: Point, to: Point): number {
  return Math.hypot(...offset(from, positionOf(to)));
}

export function nearestRoad(roads: Iterable<Road>, point: Point, withinMetres: number): { road: Road; at: Point } | undefined {
  let best: { road: Road; at: Point } | undefined;
  let least = withinMetres;
  for (const road of roads) {
    for (let index = 1; index < road.line.length; index++) {
      const [start, end] = [road.line[index - 1] as Position, road.line[index] as Position];
      const [[ax, ay], [bx, by]] = [offset(point, start), offset(point, end)];
      const [dx, dy] = [bx - ax, by - ay];
      const share = Math.min(1, Math.max(0, -(ax * dx + ay * dy) / (dx * dx + dy * dy || 1)));
      const metres = Math.hypot(ax + share * dx, ay + share * dy);
      if (metres > least) continue;
      least = metres;
      best = { road, at: { lon: start[0] + share * (end[0] - start[0]), lat: start[1] + share * (end[1] - start[1]) } };
    }
  }
  return best;
}

export function roadsOf(stop: Stop): string[] {
  return stop.kind === "clear" && stop.road ? [...stop.roads, stop.road] : stop.roads;
}

/** The way to a stop, in the direction of travel. It ends early, and never jumps, where a road is not on the phone yet. */
export function lineOf(stop: Stop, roads: ReadonlyMap<string, Road>): { line: Position[]; whole: boolean } {
  const line: Position[] = [];
  let node = stop.from;
  for (const id of roadsOf(stop)) {
    const road = roads.get(id);
    if (!road) return { line, whole: false };
    const forward = road.from === node;
    line.push(...((forward ? road.line : road.line.toReversed()).slice(line.length > 0 ? 1 : 0) as Position[]));
    node = forward ? road.to : road.from;
  }
  return { line, whole: true };
}
