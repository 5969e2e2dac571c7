import type { Schemas } from "../api/client";
import type { Selection } from "../desk/DeskContext";

type Fields = Partial<Record<"road" | "keep" | "site" | "need" | "unit", string>> & { roads?: string[]; at?: Schemas["GeoPoint"] };

/** The things that an event is about, the main one first. */
export function subjectsOf(event: Schemas["IncidentEvent"]): Selection[] {
  const { road, keep, roads = [], site, need, unit } = event as Fields;
  const named = (kind: Selection["kind"], ids: (string | undefined)[]) => ids.flatMap((id) => (id ? [{ kind, id }] : []));
  return [...named("road", [road, keep, ...roads]), ...named("need", [need]), ...named("site", [site]), ...named("unit", [unit])];
}

export function selectionOf(event: Schemas["IncidentEvent"]): Selection {
  const { road, roads, at } = event as Fields;
  return { kind: "report", id: event.id, roads: road ? [road] : roads, at };
}
