import { expect, test } from "vitest";
import { isWorthSending } from "./position";

const fix = (metresNorth: number, minutes: number, errorMetres = 10) => ({
  at: { lat: 42 + metresNorth / 111_195, lon: 1 },
  errorMetres,
  takenAt: minutes * 60_000,
});

test("a position is sent after 150 m or five minutes, and never when it is too rough", () => {
  const later = [fix(100, 1), fix(200, 1), fix(0, 4), fix(0, 5), fix(900, 9, 500)];
  expect(later.map((next) => isWorthSending(next, fix(0, 0)))).toEqual([false, true, false, true, false]);
});
