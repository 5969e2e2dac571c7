import type { Schemas } from "../api/client";

export type Values = Record<string, unknown>;

/** How each field of a report is asked for. */
export const inputs = {
  cause: "text",
  clearingMinutes: "number",
  equipment: "text",
  earliestStart: "time",
  debrisCubicMetres: "number",
  cubicMetres: "number",
  classes: "classes",
  name: "text",
  kind: "choice",
  people: "number",
  site: "choice",
  unit: "choice",
  need: "choice",
  commodity: "text",
  quantity: "number",
  deadline: "time",
  priority: "choice",
  daily: "flag",
  kgPerUnit: "number",
  measure: "text",
  perPersonPerDay: "number",
  role: "choice",
  leader: "text",
  activity: "choice",
  capacityKg: "number",
  capacityCubicMetres: "number",
  shiftEnd: "time",
  availableAt: "time",
  pace: "number",
  workRate: "number",
  loadingMinutes: "number",
  unloadingMinutes: "number",
  state: "choice",
  reason: "text",
  observedAt: "time",
  note: "text",
} as const;

export type FieldName = keyof typeof inputs;

export interface Form {
  /** What a click on the map gives it. */
  place?: "road" | "roadOrArea" | "area" | "point";
  /** The field that takes a fresh id when the report is about something new. */
  identity?: "site" | "unit" | "need";
  required: FieldName[];
  optional?: FieldName[];
  rare?: FieldName[];
}

type ReportType = Exclude<Schemas["IncidentEvent"]["type"], undefined>;

const stock: Form = { required: ["site", "commodity", "quantity"] };

export const forms = {
  RoadBlocked: {
    place: "roadOrArea",
    required: [],
    optional: ["cause", "clearingMinutes", "equipment"],
    rare: ["earliestStart", "debrisCubicMetres"],
  },
  RoadClosed: { place: "roadOrArea", required: [], optional: ["cause"] },
  RoadCleared: { place: "roadOrArea", required: [], optional: ["debrisCubicMetres"] },
  RoadsSeen: { place: "roadOrArea", required: [] },
  SweepRequested: { place: "area", required: [], optional: ["name", "classes"] },
  DebrisReported: { place: "road", required: ["cubicMetres"] },
  DebrisHauled: { place: "road", required: ["unit", "cubicMetres"], optional: ["site"] },
  SiteReported: { place: "point", identity: "site", required: ["name", "kind"], optional: ["people"] },
  UnitReported: {
    place: "point",
    identity: "unit",
    required: ["name", "role", "capacityKg", "capacityCubicMetres"],
    optional: ["equipment", "leader", "activity", "shiftEnd"],
    rare: ["availableAt", "pace", "workRate", "loadingMinutes", "unloadingMinutes"],
  },
  NeedReported: { identity: "need", required: ["site", "commodity", "quantity"], optional: ["deadline", "priority", "daily"] },
  NeedCancelled: { required: ["need"] },
  StockCounted: stock,
  StockReceived: stock,
  ReliefLoaded: { required: ["unit", "site", "commodity", "quantity"] },
  ReliefDelivered: { required: ["unit", "need", "quantity"] },
  CommodityDefined: { required: ["commodity", "kgPerUnit"], optional: ["measure", "perPersonPerDay"] },
  OrderAnswered: { required: ["state"], optional: ["reason"] },
} satisfies Partial<Record<ReportType, Form>>;

export type FormType = keyof typeof forms;

export function hasForm(type: unknown): type is FormType {
  return typeof type === "string" && Object.hasOwn(forms, type);
}

const forRoles: Partial<Record<FieldName, Schemas["UnitRole"][]>> = {
  equipment: ["crew"],
  workRate: ["crew"],
  capacityKg: ["truck"],
  capacityCubicMetres: ["hauler"],
  loadingMinutes: ["truck", "hauler"],
  unloadingMinutes: ["truck", "hauler"],
};

/** A unit is asked only what its role makes use of. */
export function applies(field: FieldName, type: FormType, values: Values): boolean {
  return type !== "UnitReported" || (forRoles[field]?.includes(values.role as Schemas["UnitRole"]) ?? true);
}
