import type { Schemas } from "../api/client";
import { newId } from "../api/newId";
import { applies, type FieldName, type Form, type FormType, forms, hasForm, type Values } from "./forms";

export interface Draft {
  /** Fixed from the start, so that sending it again after a lost answer stores it once. */
  id: string;
  type: FormType;
  /** What will be sent. */
  values: Values;
  /** When a subject is revised: what is known of it. It is shown but not sent, so that a stale value cannot overwrite a newer one. */
  known?: Values;
  /** The corners of an area being drawn. */
  outline?: Schemas["GeoPoint"][];
}

export function newDraft(type: FormType, values: Values = {}, known?: Values): Draft {
  const { identity, place }: Form = forms[type];
  return {
    id: newId(),
    type,
    known,
    values: { ...(identity && { [identity]: newId() }), ...values },
    outline: place === "area" ? [] : undefined,
  };
}

function fieldsOf(type: FormType): FieldName[] {
  const { required, optional = [], rare = [] }: Form = forms[type];
  return [...required, ...optional, ...rare, "note"];
}

/** A draft that takes the place of a stored or held report. It keeps that one's time, and so its rank among the others. */
export function correctionOf(event: Schemas["IncidentEvent"], clock: Schemas["IncidentClock"]): Draft | undefined {
  const original = (event.type === "ReportHeld" ? event.original : event) as Values;
  if (!hasForm(original.type)) return undefined;

  const { identity }: Form = forms[original.type];
  const kept = [
    ...fieldsOf(original.type),
    identity,
    "unit",
    "order",
    "job",
    "photo",
    "road",
    "roads",
    "geometry",
    "at",
    !original.at && "node",
  ];
  const values = Object.fromEntries(Object.entries(original).filter(([field]) => kept.includes(field)));
  if (Array.isArray(values.roads) && values.roads.length === 1) [values.road, values.roads] = [values.roads[0], undefined];

  const timeHeld = event.type === "ReportHeld" && event.cause === "ambiguousTime";
  const observedAt = timeHeld ? original.observedAt : event.undated && clock === "reports" ? undefined : event.observedAt;
  return { id: newId(), type: original.type, values: { ...values, observedAt, replaces: event.id }, known: {} };
}

const noPlace = { road: undefined, roads: undefined, node: undefined, at: undefined, geometry: undefined };

export function withPlace(draft: Draft, place: { road?: string; at?: Schemas["GeoPoint"] }, outline?: Draft["outline"]): Draft {
  return { ...draft, values: { ...draft.values, ...noPlace, ...place }, outline };
}

/** What a point chosen on the map, on `road` if on any, does to a draft. */
export function picked(draft: Draft, at: Schemas["GeoPoint"] | undefined, road?: string): Draft {
  const { place }: Form = forms[draft.type];
  if (draft.outline && at) return withPlace(draft, {}, [...draft.outline, at]);
  return withPlace(draft, place === "point" ? { at } : { road, at });
}

export function isPlaced({ type, values, known, outline }: Draft): boolean {
  const { place }: Form = forms[type];
  if (outline?.length) return outline.length >= 3;
  if (!place || place === "area" || (place === "point" && known) || (type === "DebrisHauled" && values.site)) return true;
  return Object.keys(noPlace).some((field) => values[field]);
}

export function reportOf({ id, type, values, known, outline }: Draft): Values {
  const report: Values = { id, type };
  for (const [field, value] of Object.entries(values)) {
    // An empty equipment says that none is needed; any other empty field is one left out.
    const given = value !== undefined && (value !== "" || (field === "equipment" && known));
    if (given && applies(field as FieldName, type, { ...known, ...values })) report[field] = value;
  }
  if (type === "UnitReported" && Array.isArray(report.equipment))
    report.equipment = report.equipment.map((name) => name.trim()).filter(Boolean);
  if (report.priority) report.priority = Number(report.priority);
  if (outline?.[0]) report.geometry = { type: "Polygon", coordinates: [[...outline, outline[0]].map(({ lon, lat }) => [lon, lat])] };
  return report;
}
