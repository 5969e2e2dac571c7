import { formatClock } from "../i18n/time";

const minuteMs = 60_000;
const tickMinutes = [15, 30, 60, 120, 180, 360, 720, 1440];

/** Round local times between two moments, about `most` of them. Zones are offset by quarter hours, so those are what is tried. */
export function ticksBetween(start: number, end: number, timeZone: string, most: number): number[] {
  const quarter = 15 * minuteMs;
  const minutes = tickMinutes.find((step) => (end - start) / (step * minuteMs) <= most) ?? 1440;
  const ticks: number[] = [];
  for (let at = Math.ceil(start / quarter) * quarter; at < end; at += quarter) {
    const [hour = 0, minute = 0] = formatClock(at, timeZone).slice(0, 5).split(":").map(Number);
    if ((hour * 60 + minute) % minutes !== 0) continue;
    ticks.push(at);
    // A change of the clocks moves the next tick by an hour at most.
    at += Math.max(0, minutes - 75) * minuteMs;
  }
  const every = Math.ceil(ticks.length / most);
  return ticks.filter((_, index) => index % every === 0);
}
