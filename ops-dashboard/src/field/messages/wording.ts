import { formatNumber } from "../../i18n/messages";
import { formatDuration, formatTime } from "../../i18n/time";
import type { Action } from "../outbox/actions";
import type { Brief, Hazard, Stop } from "../types";
import { t } from ".";

/** The translation of a word that the app knows, and any other as it was written. */
function known(table: Record<string, string>, word: string): string {
  return Object.hasOwn(table, word) ? (table[word] as string) : word;
}

export const causeName = (cause: string) => known(t.causes, cause);
export const commodityName = (commodity: string) => known(t.commodities, commodity);

export function distance(metres: number): string {
  return metres < 950 ? `${Math.max(10, Math.round(metres / 10) * 10)} m` : `${formatNumber(metres / 1000)} km`;
}

/** In the incident's zone, and judged against the order's own date: the phone's clock may be anything. */
export function timeOf(moment: string, { incident, order }: Brief): string {
  return formatTime(moment, incident.timeZone, order?.asOf ?? moment);
}

/** A commodity that nobody has defined is counted in kilograms. */
export function measureOf(commodity: string | undefined, brief: Brief): string {
  return commodity === undefined ? "m³" : (brief.commodities.find(({ id }) => id === commodity)?.measure ?? "kg");
}

export function amountOf(commodity: string | undefined, quantity: number, brief: Brief): string {
  return `${formatNumber(quantity, 2)} ${measureOf(commodity, brief)}`;
}

export function placeOf(stop: Stop): string {
  return stop.place ?? t.unnamedRoad;
}

/** "1,200 kg · Water", or what blocks the road. */
export function matterOf(stop: Stop, brief: Brief, quantity = stop.quantity): string {
  const amount = quantity === undefined ? undefined : amountOf(stop.commodity, quantity, brief);
  return joined(amount, stop.commodity && commodityName(stop.commodity), stop.cause && causeName(stop.cause));
}

export const isCheck = (stop: Stop) => stop.job?.kind === "check";

export function verbOf(stop: Stop): string {
  return isCheck(stop) ? t.checkWay : t.verbs[stop.kind];
}

export function titleOf(stop: Stop): string {
  return `${verbOf(stop)}: ${placeOf(stop)}`;
}

export function hazardOf({ state, cause }: Hazard): string {
  return joined(t.roadStates[state], cause && causeName(cause));
}

export function joined(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join(" · ");
}

/** An action in a few words, and its particulars. */
export function describe(action: Action, brief: Brief): [title: string, detail?: string] {
  switch (action.kind) {
    case "answer":
      return [t.answers[action.state], action.reason];
    case "activity":
      return [t.activities[action.activity]];
    case "finish":
      return [t.finished[action.stop.kind], joined(placeOf(action.stop), matterOf(action.stop, brief, action.quantity))];
    case "estimate":
      return [t.newEstimate, formatDuration(action.minutes * 60)];
    case "blockage":
      return [t.blockage, joined(action.spot.name, action.cause && causeName(action.cause), action.note)];
    case "need":
      return [t.need, joined(action.site.name, amountOf(action.commodity, action.quantity, brief), commodityName(action.commodity))];
    case "position":
      return [t.myPosition];
    case "undo":
      return [t.undoOf(describe(action.of, brief)[0])];
  }
}
