import { expect, test } from "vitest";
import type { Road, Stop } from "../types";
import { gpxOf } from "./gpx";

test("a track runs in the direction of travel, and names stay text", () => {
  const road = (id: string, from: number, to: number) => [id, { id, from: `n${from}`, to: `n${to}`, line: [from, to].map((x) => [x, 0]) }];
  const roads = new Map([road("r0", 0, 1), road("r1", 2, 1)] as [string, Road][]);
  const stop = { kind: "clear", from: "n0", roads: ["r0"], road: "r1", at: { lat: 0, lon: 2 } } as Stop;

  const gpx = gpxOf("Crew", [stop], roads, () => "</name> & \u0001");

  expect(gpx).toContain(`<trkseg><trkpt lat="0" lon="0"/><trkpt lat="0" lon="1"/><trkpt lat="0" lon="2"/></trkseg>`);
  expect(gpx).toContain("<name>1. &#60;/name&#62; &#38;  </name>");
});
