import type { Schemas } from "../api/client";
import { defineMessages } from "../i18n/messages";
import type { Picture } from "../picture/Picture";
import { describeJob } from "./steps";

const t = defineMessages(
  {
    assign: (job: string, unit: string) => `${job}: given to ${unit}`,
    pin: (job: string, unit: string) => `${job}: ${unit} does it next`,
    forbid: (job: string, unit: string) => `${job}: forbidden${unit && ` to ${unit}`}`,
    recall: (job: string, unit: string) => `${job}: ${unit} may leave it for later`,
    priority: (site: string, priority: number) => `${site}: priority ${priority}`,
  },
  {
    assign: (job, unit) => `${job}: asignado a ${unit}`,
    pin: (job, unit) => `${job}: ${unit} lo hace a continuación`,
    forbid: (job, unit) => `${job}: prohibido${unit && ` a ${unit}`}`,
    recall: (job, unit) => `${job}: ${unit} puede dejarlo para más tarde`,
    priority: (site, priority) => `${site}: prioridad ${priority}`,
  },
);

export type Decision = Pick<Schemas["Override"], "kind" | "job" | "unit" | "site" | "priority">;

export function describeOverride(picture: Picture, { kind, job, unit, site = "", priority = 1 }: Decision): string {
  if (kind === "priority") return t.priority(picture.siteName(site), priority);
  return t[kind](job ? describeJob(picture, job) : "", unit ? picture.unitName(unit) : "");
}
