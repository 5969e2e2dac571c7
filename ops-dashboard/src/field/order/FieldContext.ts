import { createContext, use } from "react";
import type { Entry } from "../storage/database";
import type { Brief, Point } from "../types";
import type { Progress } from "./progress";

export type ScreenName = "map" | "status" | "report" | "blockage" | "need" | "decline" | "estimate" | "amount" | "outbox" | "settings";

export interface Field {
  brief: Brief;
  progress: Progress;
  /** The best guess at where the unit is, with or without GPS. */
  here: Point | undefined;
  /** Opens a screen over the order, to correct a refused entry if one is given. */
  open(screen: ScreenName, corrects?: Entry): void;
  /** Back to the order. */
  close(): void;
}

export const FieldContext = createContext<Field | undefined>(undefined);

export function useField(): Field {
  return use(FieldContext) as Field;
}
