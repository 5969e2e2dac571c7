import { Temporal } from "temporal-polyfill";

/** The moments at which a zone's clocks show a time such as 2026-11-01T01:30: one as a rule, two or none when they change. */
export function momentsOf(local: string, timeZone: string): string[] {
  const wall = Temporal.PlainDateTime.from(local);
  const moments = (["earlier", "later"] as const)
    .map((disambiguation) => wall.toZonedDateTime(timeZone, { disambiguation }))
    .filter((moment) => moment.toPlainDateTime().equals(wall))
    .map((moment) => moment.toInstant().toString());
  return [...new Set(moments)];
}

export function hasOffset(time: string): boolean {
  return /\d:\d\d.*(Z|[+-]\d\d(:?\d\d)?)$/i.test(time);
}

/** What a zone's clocks show at a moment. A time with no offset is local already. */
export function localOf(time: string, timeZone: string): string {
  if (!hasOffset(time)) return time.trim().replace(" ", "T").slice(0, 16);
  return Temporal.Instant.from(time).toZonedDateTimeISO(timeZone).toPlainDateTime().toString({ smallestUnit: "minute" });
}
