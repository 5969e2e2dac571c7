import type { Schemas } from "../api/client";
import type { Picture } from "./Picture";

export interface CutOffSite {
  site: Schemas["Site"];
  /** Undefined when the plan never reconnects it. */
  until?: number;
  mapGap: boolean;
}

/** Those that the plan leaves cut off come first, then the others as they are reconnected. */
export function cutOffSites(picture: Picture): CutOffSite[] {
  return [...picture.cutOff.values()]
    .flatMap(({ site: id, reconnectedSeconds, mapGap = false }) => {
      const site = picture.sites.get(id);
      return site && site.kind !== "dump"
        ? [{ site, mapGap, until: reconnectedSeconds === undefined ? undefined : picture.planned(reconnectedSeconds) }]
        : [];
    })
    .sort((a, b) => Number(a.mapGap) - Number(b.mapGap) || (a.until ?? 0) - (b.until ?? 0) || (b.site.people ?? 0) - (a.site.people ?? 0));
}

export function peopleAt(sites: readonly CutOffSite[]): number {
  return sites.reduce((sum, { site }) => sum + (site.people ?? 0), 0);
}

const risks = ["short", "late", "tight", "onTime", "unplanned"] as const;
export type Risk = (typeof risks)[number];

/** A delivery with less than this to spare is one delay away from being late. */
const tightMs = 30 * 60_000;

export interface NeedStatus {
  need: Schemas["Need"];
  risk: Risk;
  deadline?: number;
  arrives?: number;
  planned: number;
  problem?: Schemas["Problem"];
}

export function needStatus(picture: Picture, need: Schemas["Need"]): NeedStatus {
  const outlook = picture.outlooks.get(need.id);
  const problem = picture.problemOf("need", need.id);
  const deadline = need.deadlineSeconds === undefined ? undefined : picture.fromNow(need.deadlineSeconds);
  const arrives = outlook?.completedSeconds === undefined ? undefined : picture.planned(outlook.completedSeconds);
  const facts = { need, deadline, arrives, problem, planned: outlook?.planned ?? 0 };
  if (problem && problem.kind !== "late") return { ...facts, risk: "short" };
  if (!outlook || arrives === undefined) return { ...facts, risk: "unplanned" };
  if (outlook.lateSeconds > 0) return { ...facts, risk: "late" };
  return { ...facts, risk: deadline !== undefined && deadline - arrives < tightMs ? "tight" : "onTime" };
}

/** The worst first, and among equals the most urgent. */
export function needStatuses(picture: Picture): NeedStatus[] {
  const due = ({ deadline }: NeedStatus) => deadline ?? Number.MAX_SAFE_INTEGER;
  return picture.situation.needs
    .map((need) => needStatus(picture, need))
    .sort((a, b) => risks.indexOf(a.risk) - risks.indexOf(b.risk) || (b.need.priority ?? 1) - (a.need.priority ?? 1) || due(a) - due(b));
}

export function isAtRisk({ risk }: NeedStatus): boolean {
  return risk === "short" || risk === "late" || risk === "tight";
}
