import { type Action, activityAfter } from "../outbox/actions";
import type { Entry } from "../storage/database";
import type { Activity, Brief, Hazard, Job, OrderState, Point, Stop } from "../types";

/** The order as it stands on this phone: the server's brief, and on top of it whatever the server has not heard yet. */
export interface Progress {
  order?: string;
  state?: OrderState;
  stops: Stop[];
  activity: Activity;
  /** What the activity is about. */
  job?: Job;
  at?: Point;
  hazards: (Hazard & { own?: boolean })[];
}

export function progressOf(brief: Brief, entries: readonly Entry[]): Progress {
  const { order, unit, hazards } = brief;
  const now: Progress = {
    order: order?.id,
    state: order?.state,
    stops: order?.stops ?? [],
    activity: unit.activity,
    job: unit.job,
    at: unit.at,
    hazards,
  };
  for (const entry of entries) {
    if (!entry.reflected && !entry.undone && entry.state !== "refused") Object.assign(now, effectOf(entry.action, now));
  }
  return now.state === "declined" ? { ...now, stops: [], hazards: now.hazards.map((hazard) => ({ ...hazard, unsafe: false })) } : now;
}

const isAtStop = (activity: Activity) => activity === "arrived" || activity === "working";

function effectOf(action: Action, progress: Progress): Partial<Progress> {
  switch (action.kind) {
    case "answer":
      return action.order === progress.order && (action.state !== "seen" || progress.state === "sent") ? { state: action.state } : {};
    case "activity":
      return {
        activity: action.activity,
        job: action.job ?? progress.job,
        at: (isAtStop(action.activity) && progress.stops[0]?.at) || progress.at,
      };
    case "finish": {
      const stops = action.order === progress.order ? progress.stops.filter(({ step }) => step > action.stop.step) : progress.stops;
      const cleared = action.stop.kind === "clear" ? action.stop.road : undefined;
      const hazards = progress.hazards.filter(({ road }) => road !== cleared);
      return { stops, hazards, at: action.stop.at, activity: activityAfter(action.stop, action.drivesOn), job: stops[0]?.job };
    }
    case "blockage": {
      const { road, at, name } = action.spot;
      if (!road) return {};
      const closed = action.estimate === "closed";
      const isOwnJob = progress.stops.some((stop) => stop.kind === "clear" && stop.road === road);
      const unsafe = isOwnJob ? closed : progress.stops.some((stop) => stop.roads.includes(road));
      const hazard = { road, at, name, cause: action.cause, state: closed ? "closed" : "blocked", unsafe, own: true } as const;
      return { hazards: [...progress.hazards.filter((other) => other.road !== road), hazard] };
    }
    case "undo":
      return reversalOf(action.of, progress);
    default:
      return {};
  }
}

/** For an action that the brief already shows. */
function reversalOf(action: Action, progress: Progress): Partial<Progress> {
  if (action.kind === "activity" && action.activity === progress.activity) return { activity: action.was };
  if (action.kind === "answer" && action.order === progress.order && action.state === progress.state) return { state: action.was };
  if (action.kind !== "finish" || action.order !== progress.order) return {};
  const stops = [action.stop, ...progress.stops.filter(({ step }) => step !== action.stop.step)].sort((a, b) => a.step - b.step);
  return { stops, state: progress.state === "done" ? "accepted" : progress.state };
}

export type Phase = "answer" | "setOff" | "drive" | "start" | "finish";

/** What the unit is expected to say next about its first stop. */
export function phaseOf({ state, stops: [stop], activity, job }: Progress): Phase | undefined {
  if (!stop) return undefined;
  if (state === "sent" || state === "seen") return "answer";

  // Being at work on the last order's job says nothing of this one.
  const isAboutStop = !stop.job || stop.kind === "survey" || (stop.job.kind === job?.kind && stop.job.subject === job.subject);
  const doing = isAboutStop ? activity : "available";
  if (doing === "working") return "finish";
  if (doing === "arrived" || stop.roads.length === 0) return stop.kind === "clear" ? "start" : "finish";
  if (doing === "underWay") return stop.kind === "survey" ? "finish" : "drive";
  return "setOff";
}

/** Roads on the way to a stop that are shut now, though some order opens them first. */
export function waitsOn(stop: Stop, { hazards }: Progress): Hazard[] {
  return hazards.filter((hazard) => !hazard.unsafe && stop.roads.includes(hazard.road));
}

/** True when the next piece of work is another, with no new order to accept: it was withdrawn, or somebody else has done it. */
export function changedUnasked(before: Progress, after: Progress): boolean {
  const work = ({ order, stops: [stop] }: Progress) =>
    stop && [order, stop.kind, stop.site, stop.road, stop.need, stop.commodity].join("\n");
  const asksForAnswer = after.state === "sent" && after.stops.length > 0;
  return !asksForAnswer && work(before) !== work(after);
}
