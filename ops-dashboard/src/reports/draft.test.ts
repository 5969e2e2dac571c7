import { expect, test } from "vitest";
import type { Schemas } from "../api/client";
import { parsePosition } from "./coordinates";
import { correctionOf, isPlaced, newDraft, picked, reportOf } from "./draft";
import { localOf, momentsOf } from "./localTime";

const blocked = {
  type: "RoadBlocked",
  id: "first",
  roads: ["r7"],
  cause: "flood",
  observedAt: "2026-03-02T08:00:00Z",
  receivedAt: "2026-12-01T10:00:00Z",
  sender: "unit:c1",
  source: "import",
} as Schemas["IncidentEvent"];

test("a correction keeps the report's place and time, and replaces it", () => {
  const draft = correctionOf(blocked, "wall");
  expect(draft && reportOf(draft)).toEqual({
    id: draft?.id,
    type: "RoadBlocked",
    road: "r7",
    cause: "flood",
    observedAt: blocked.observedAt,
    replaces: "first",
  });
});

test("correcting an undated report does not move an exercise's clock to today", () => {
  expect(correctionOf({ ...blocked, undated: true }, "reports")?.values.observedAt).toBeUndefined();
});

test("editing a unit sends only what changed, and nothing that its role has no use for", () => {
  const draft = newDraft(
    "UnitReported",
    { unit: "c1", equipment: ["saw", " crane", ""], capacityKg: 5 },
    { role: "crew", activity: "available" },
  );
  expect(reportOf(draft)).toEqual({ id: draft.id, type: "UnitReported", unit: "c1", equipment: ["saw", "crane"] });
});

test("an area needs three corners, and is sent as a closed ring", () => {
  const two = [
    { lat: 1, lon: 2 },
    { lat: 1, lon: 3 },
  ].reduce((draft, corner) => picked(draft, corner), newDraft("SweepRequested"));
  const three = picked(two, { lat: 2, lon: 3 });
  expect([isPlaced(two), isPlaced(three)]).toEqual([false, true]);
  expect(reportOf(three).geometry).toEqual({
    type: "Polygon",
    coordinates: [
      [
        [2, 1],
        [3, 1],
        [3, 2],
        [2, 1],
      ],
    ],
  });
});

test.each(["-33.45, -70.66", "-33.45,-70.66", "-33,45; -70,66", "-33,45 -70,66", " -33.45° -70.66° "])("%s is a position", (text) => {
  expect(parsePosition(text)).toEqual({ lat: -33.45, lon: -70.66 });
});

test.each(["", "42.5", "42,5", "420, 1", "north"])("'%s' is no position", (text) => {
  expect(parsePosition(text)).toBeUndefined();
});

test("a local time stands for one moment, two or none", () => {
  const zone = "America/New_York";
  expect(momentsOf("2026-11-01T01:30", zone)).toEqual(["2026-11-01T05:30:00Z", "2026-11-01T06:30:00Z"]);
  expect(momentsOf("2026-03-08T02:30", zone)).toEqual([]);
  expect(momentsOf("2026-03-08T03:30", zone).map((moment) => localOf(moment, zone))).toEqual(["2026-03-08T03:30"]);
});
