import { expect, test } from "vitest";
import { formatClock, formatDuration, formatTime } from "./time";

test("the hour that happens twice in New York is told apart by its offset", () => {
  expect(formatClock("2026-11-01T05:30:00Z", "America/New_York")).toBe("01:30 GMT-4");
  expect(formatClock("2026-11-01T06:30:00Z", "America/New_York")).toBe("01:30 GMT-5");
  expect(formatClock("2026-11-01T07:30:00Z", "America/New_York")).toBe("02:30");
});

test("a time names its day when that is not today in the incident's zone", () => {
  const now = "2026-03-02T14:00:00Z";
  expect(formatTime("2026-03-02T15:30:00Z", "Asia/Manila", now)).toBe("23:30");
  expect(formatTime("2026-03-02T16:30:00Z", "Asia/Manila", now)).toBe("Tue 00:30");
  expect(formatTime("2026-03-12T16:30:00Z", "Asia/Manila", now)).toMatch(/^Fri,? 13 Mar 00:30$/);
});

test("durations are never shown in seconds", () => {
  expect([5, 3599, 7800, 273_600].map(formatDuration)).toEqual(["1 min", "1 h", "2 h 10 min", "3 d 4 h"]);
});
