import type { Schemas } from "../api/client";

/** A push carries the steps of only those units that changed since the one before it. */
export type PlanUpdate = Schemas["Plan"] & { unitIds: string[] };

export function applyUpdate(last: Schemas["Plan"] | undefined, { unitIds, ...update }: PlanUpdate): Schemas["Plan"] {
  const parts = new Map([...(last?.units ?? []), ...update.units].map((part) => [part.unit, part]));
  return { ...update, units: unitIds.flatMap((unit) => parts.get(unit) ?? []) };
}
