import type { Activity, Job, OrderState, Point, Stop } from "../types";

/** Where something is. With a road, the user has seen which one is meant; without, the server finds it. */
export interface Spot {
  at: Point;
  road?: string;
  name?: string;
}

export interface Blockage {
  kind: "blockage";
  spot: Spot;
  cause?: string;
  /** Minutes of work, or that no crew can open it. */
  estimate?: number | "closed";
  note: string;
}

export interface Need {
  kind: "need";
  spot: Spot;
  /** A known site, or with no id a new one. */
  site: { id?: string; name: string; people?: number };
  commodity: string;
  quantity: number;
  priority: number;
  note: string;
}

/** One thing that the user did. It is stored, so later versions of the app must go on reading these shapes. */
export type Action =
  | { kind: "answer"; order: string; state: Exclude<OrderState, "sent">; reason?: string; was: OrderState }
  | { kind: "activity"; activity: Activity; job?: Job; was: Activity }
  | { kind: "finish"; order: string; stop: Stop; quantity?: number; drivesOn?: boolean }
  | { kind: "estimate"; road: string; minutes: number }
  | Blockage
  | Need
  | { kind: "position"; at: Point }
  | { kind: "undo"; of: Action; reports: string[] };

export type Fields = { type: string } & Record<string, unknown>;

/** What the server is told of an action, without the id, time and unit that every report has. */
export function reportsOf(action: Action, idOf: (index: number) => string): Fields[] {
  switch (action.kind) {
    case "answer":
      return [{ type: "OrderAnswered", order: action.order, state: action.state, reason: action.reason }];
    case "activity":
      return [{ type: "UnitReported", activity: action.activity, job: action.job }];
    case "finish":
      return [...workAt(action.stop, action.quantity), ...afterWork(action.stop, action.drivesOn)];
    case "estimate":
      return [{ type: "RoadBlocked", road: action.road, clearingMinutes: action.minutes }];
    case "blockage": {
      const { spot, cause, estimate, note } = action;
      const seen = { road: spot.road, at: spot.at, cause, note: note || undefined };
      return [estimate === "closed" ? { type: "RoadClosed", ...seen } : { type: "RoadBlocked", ...seen, clearingMinutes: estimate }];
    }
    case "need": {
      const { spot, site, commodity, quantity, priority, note } = action;
      const need = { type: "NeedReported", commodity, quantity, priority, note: note || undefined };
      if (site.id) return [{ ...need, need: idOf(0), site: site.id }];
      return [
        { type: "SiteReported", site: idOf(0), kind: "shelter", name: site.name, people: site.people, at: spot.at },
        { ...need, need: idOf(1), site: idOf(0) },
      ];
    }
    case "position":
      return [{ type: "UnitReported", at: action.at }];
    case "undo":
      return action.reports.map((report) => ({ type: "ReportRetracted", report }));
  }
}

function workAt(stop: Stop, quantity: number | undefined): Fields[] {
  switch (stop.kind) {
    case "clear":
      return [{ type: "RoadCleared", road: stop.road }];
    case "load":
      return [{ type: "ReliefLoaded", site: stop.site, commodity: stop.commodity, quantity }];
    case "deliver":
      return [{ type: "ReliefDelivered", need: stop.need, quantity }];
    case "collect":
      return [{ type: "DebrisHauled", road: stop.road, cubicMetres: quantity }];
    case "tip":
      return [{ type: "DebrisHauled", site: stop.site, cubicMetres: quantity }];
    default:
      // The node places a scout that has no GPS.
      return [
        { type: "RoadsSeen", roads: stop.roads },
        { type: "UnitReported", node: stop.to },
      ];
  }
}

/** Clearing and delivering end a job by themselves. After other work the unit would go on showing as arrived. */
function afterWork(stop: Stop, drivesOn: boolean | undefined): Fields[] {
  const activity = activityAfter(stop, drivesOn);
  return stop.kind === "clear" || stop.kind === "deliver" ? [] : [{ type: "UnitReported", activity }];
}

export function activityAfter(stop: Stop, drivesOn: boolean | undefined): Activity {
  return drivesOn && stop.kind !== "clear" && stop.kind !== "deliver" ? "underWay" : "available";
}
