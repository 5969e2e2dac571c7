import type { Schemas } from "../api/client";
import type { Picture } from "./Picture";

type Step = Schemas["PlanStep"];

/** After this long without a word or an answer, someone should call the unit. */
const silenceSeconds = 10 * 60;

export function jobOf({ kind, road, need, roads, site }: Step): Schemas["Job"] | undefined {
  if (kind === "clear" && road) return { kind, subject: road };
  if (kind === "deliver" && need) return { kind, subject: need };
  if (kind === "collect" && road) return { kind: "haul", subject: road };
  if (kind === "drive" && site) return { kind: "check", subject: site };
  return kind === "survey" && roads?.[0] ? { kind, subject: roads[0] } : undefined;
}

/** A drive that names a site is a check of the way there. */
export function isWork(step: Step): boolean {
  return step.kind !== "drive" || step.site !== undefined;
}

/** The units' steps that work on a job. */
export function plannedFor(picture: Picture, job: Schemas["Job"]): { unit: string; step: Step }[] {
  return (picture.plan?.units ?? []).flatMap(({ unit, steps }) =>
    steps.filter((step) => jobOf(step)?.kind === job.kind && jobOf(step)?.subject === job.subject).map((step) => ({ unit, step })),
  );
}

export function isOpenOrder(order: Schemas["Order"] | undefined): order is Schemas["Order"] {
  return order !== undefined && order.state !== "done" && order.state !== "declined";
}

/** What the unit has been told to do next, or with no order what the plan has for it. */
export function nextWork(picture: Picture, unit: string): Step | undefined {
  const order = picture.orders.get(unit);
  return (isOpenOrder(order) ? order.steps.slice(order.nextStep) : picture.steps(unit)).find(isWork);
}

export function isUnacknowledged(order: Schemas["Order"] | undefined): order is Schemas["Order"] {
  return order?.state === "sent" || order?.state === "seen";
}

export function isSilent(picture: Picture, { heardAt }: Schemas["Unit"]): boolean {
  return heardAt !== undefined && picture.secondsSince(heardAt) >= silenceSeconds;
}

/** An order that has waited long for its answer, or that went to a unit which has fallen silent. */
export function needsChasing(picture: Picture, unit: Schemas["Unit"]): boolean {
  const order = picture.orders.get(unit.id);
  return isUnacknowledged(order) && (isSilent(picture, unit) || picture.secondsSince(order.releasedAt) >= silenceSeconds);
}
