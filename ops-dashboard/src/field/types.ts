import type { Schemas } from "../api/client";

export type Brief = Schemas["Brief"];
export type Stop = Schemas["Stop"];
export type Hazard = Schemas["Hazard"];
export type Point = Schemas["GeoPoint"];
export type Job = Schemas["Job"];
export type Activity = Schemas["UnitActivity"];
export type OrderState = Schemas["OrderState"];
export type Cell = Schemas["CellContent"];
export type Road = Schemas["CellRoad"];
export type ReportsAnswer = Schemas["ReportsAnswer"];

/** The unit that this phone has joined, and its credential. */
export interface Membership {
  incident: string;
  unit: string;
  secret: string;
  /** The server no longer takes the secret. */
  lapsed?: boolean;
}
