import { Binoculars, Construction, type LucideIcon, Navigation, PackageCheck, PackagePlus, Shovel, Trash2 } from "lucide-react";
import type { Stop } from "../types";

export const stopIcons: Record<Stop["kind"], LucideIcon> = {
  clear: Construction,
  load: PackagePlus,
  deliver: PackageCheck,
  survey: Binoculars,
  collect: Shovel,
  tip: Trash2,
  drive: Navigation,
};
