import { createContext, use } from "react";
import type { Schemas } from "../api/client";
import type { Picture } from "../picture/Picture";
import type { Draft } from "../reports/draft";

export interface Selection {
  kind: "road" | "site" | "unit" | "need" | "report" | "held" | "duplicate" | "place";
  id: string;
  /** The point that was clicked or found. */
  at?: Schemas["GeoPoint"];
  /** The roads of a report, or of a pair of blockages. */
  roads?: readonly string[];
  /** The map is to zoom in on it. */
  closeUp?: boolean;
  /** It was chosen on the map, which therefore stays where it is. */
  onMap?: boolean;
}

export interface Desk {
  picture: Picture;
  /** False in a replay, in a closed incident and for an observer. */
  canAct: boolean;
  selection?: Selection;
  select(selection?: Selection): void;
  /** Closes the selection or draft with this id and selects `next`, unless the dispatcher has gone on while the server answered. */
  finish(id: string, next?: Selection): void;
  /** The report being written. While it wants a place, a click on the map gives it one. */
  draft?: Draft;
  setDraft(draft?: Draft): void;
}

export const DeskContext = createContext<Desk | undefined>(undefined);

export function useDesk(): Desk {
  const desk = use(DeskContext);
  if (!desk) throw new Error("This part of the screen must stand inside a desk.");
  return desk;
}

export function isSelected(selection: Selection | undefined, kind: Selection["kind"], id: string): boolean {
  return selection?.kind === kind && selection.id === id;
}

export function selectionOfStep({ road, need, site }: Schemas["PlanStep"], unit: string): Selection {
  if (road) return { kind: "road", id: road };
  if (need) return { kind: "need", id: need };
  return site ? { kind: "site", id: site } : { kind: "unit", id: unit };
}
