import { expect, test } from "vitest";
import { formatClock } from "../i18n/time";
import { ticksBetween } from "./scale";

function clocks(start: string, hours: number, zone: string) {
  return ticksBetween(Date.parse(start), Date.parse(start) + hours * 3_600_000, zone, 7).map((tick) => formatClock(tick, zone));
}

test("ticks fall on round local hours in a zone that is offset by quarters", () => {
  expect(clocks("2026-03-02T08:00:00Z", 4, "Asia/Kathmandu")).toEqual(["14:00", "15:00", "16:00", "17:00"]);
});

test("ticks stay round across a change of the clocks", () => {
  expect(clocks("2026-03-08T03:30:00Z", 24, "America/New_York")).toEqual(["00:00", "06:00", "12:00", "18:00"]);
});
