import { formatter } from "./messages";

export type Moment = number | string;

const mostRemembered = 5000;

/** A timeline asks for the same few hundred minutes at every drawing, and formatting them is slow. */
function format(moment: Moment, timeZone: string, options: Intl.DateTimeFormatOptions): string {
  const make = (locale: string) => ({ intl: new Intl.DateTimeFormat(locale, { ...options, timeZone }), texts: new Map<number, string>() });
  const { intl, texts } = formatter(`${timeZone} ${Object.keys(options)}`, make);
  const minute = Math.floor(new Date(moment).getTime() / 60_000);
  const text = texts.get(minute) ?? intl.format(new Date(moment));
  if (texts.size >= mostRemembered) texts.clear();
  texts.set(minute, text);
  return text;
}

const clock = { hour: "2-digit", minute: "2-digit", hourCycle: "h23" } as const;
const hourMs = 3_600_000;

/** "14:10" in the incident's zone. In the hour that happens twice, when clocks go back, the offset tells which is meant. */
export function formatClock(moment: Moment, timeZone: string): string {
  const text = format(moment, timeZone, clock);
  const at = new Date(moment).getTime();
  const repeated = [at - hourMs, at + hourMs].some((other) => format(other, timeZone, clock) === text);
  return repeated ? format(moment, timeZone, { ...clock, timeZoneName: "shortOffset" }) : text;
}

export function formatDay(moment: Moment, timeZone: string): string {
  return format(moment, timeZone, { weekday: "short", day: "numeric", month: "short" });
}

/** The clock alone on the day of `now`, with the weekday within a week of it, and with the date otherwise. */
export function formatTime(moment: Moment, timeZone: string, now: Moment): string {
  const time = formatClock(moment, timeZone);
  const day = formatDay(moment, timeZone);
  if (day === formatDay(now, timeZone)) return time;
  const near = Math.abs(new Date(moment).getTime() - new Date(now).getTime()) < 72 * hourMs;
  return `${near ? format(moment, timeZone, { weekday: "short" }) : day} ${time}`;
}

/** "45 min", "2 h 10 min", "3 d 4 h": these symbols are the same in both languages. */
export function formatDuration(seconds: number): string {
  const minutes = Math.max(1, Math.round(Math.abs(seconds) / 60));
  const hours = Math.floor(minutes / 60);
  if (hours === 0) return `${minutes} min`;
  if (hours < 48) return minutes % 60 === 0 ? `${hours} h` : `${hours} h ${minutes % 60} min`;
  return hours % 24 === 0 ? `${hours / 24} d` : `${Math.floor(hours / 24)} d ${hours % 24} h`;
}
