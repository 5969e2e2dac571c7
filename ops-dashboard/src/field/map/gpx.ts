import type { Road, Stop } from "../types";
import { lineOf } from "./geometry";

/** XML has no way at all to write a control character. */
function text(value: string): string {
  return value.replace(/\p{Cc}/gu, " ").replace(/[<>&]/g, (letter) => `&#${letter.charCodeAt(0)};`);
}

/** The route as a GPX 1.1 track, which a navigator follows as it is. As a GPX route it would be planned anew, through the blockages. */
export function gpxOf(name: string, stops: readonly Stop[], roads: ReadonlyMap<string, Road>, titleOf: (stop: Stop) => string): string {
  const segments = stops.map((stop) => lineOf(stop, roads).line).filter((line) => line.length > 0);
  return [
    `<?xml version="1.0" encoding="UTF-8"?>`,
    `<gpx version="1.1" creator="Operations" xmlns="http://www.topografix.com/GPX/1/1">`,
    ...stops.map((stop, index) => `<wpt lat="${stop.at.lat}" lon="${stop.at.lon}"><name>${index + 1}. ${text(titleOf(stop))}</name></wpt>`),
    `<trk><name>${text(name)}</name>`,
    ...segments.map((line) => `<trkseg>${line.map(([lon, lat]) => `<trkpt lat="${lat}" lon="${lon}"/>`).join("")}</trkseg>`),
    "</trk></gpx>\n",
  ].join("\n");
}
