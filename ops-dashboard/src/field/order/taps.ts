import { locate, usableErrorMetres } from "../device/position";
import { record } from "../outbox/commands";
import type { Activity, Stop } from "../types";
import type { Progress } from "./progress";

export function answer({ order, state: was }: Progress, state: "seen" | "accepted" | "declined", reason?: string): Promise<boolean> {
  return order && was ? record({ kind: "answer", order, state, reason, was }) : Promise.resolve(false);
}

export function setActivity(progress: Progress, activity: Activity): Promise<boolean> {
  const isAboutStop = activity === "underWay" || activity === "arrived" || activity === "working";
  return record({ kind: "activity", activity, job: isAboutStop ? progress.stops[0]?.job : undefined, was: progress.activity });
}

/** The call goes at once and the position follows, shared or not: a fix can take half a minute, and help needs to know where. */
export async function callForHelp(progress: Progress, activity: "needsHelp" | "brokenDown"): Promise<boolean> {
  const recorded = await setActivity(progress, activity);
  locate().then((fix) => fix && fix.errorMetres <= usableErrorMetres && record({ kind: "position", at: fix.at }));
  return recorded;
}

export function finish({ order = "", stops }: Progress, stop: Stop, quantity = stop.quantity, corrects?: number): Promise<boolean> {
  const next = stops.find(({ step }) => step > stop.step);
  // A truck that is to wait at the depot for a road to open is not under way.
  const drivesOn = next && Date.parse(next.leaveAt) - Date.parse(stop.end) < 5 * 60_000;
  return record({ kind: "finish", order, stop, quantity, drivesOn }, { corrects });
}
